// A panel's scene: each superposed structure is built by itself, and its atoms and bonds join those of the main one.
import type { Molecule } from '../model/structure';
import { flagOfKey, SettingError } from '../options/option';
import { loadSceneBuilder, type BuiltScene, type SceneBuilder, type StructurePlan } from './build-scene';
import { withoutCoinciding } from './coinciding';
import type { Scene } from './scene';

/** A structure that is superposed on the main one. */
export interface MemberPlan {
	molecule: Molecule;
	plan: StructurePlan;
	/** Of the names of its shapes. */
	prefix: string;
	opacity: number;
	/** The options that it has under keys of its own. Its messages speak of those. */
	ownOptions?: Readonly<Record<string, string>>;
}

export interface PanelPlan {
	main: StructurePlan;
	members: MemberPlan[];
}

/** In place, since a stick holds the very spheres that it ends on. */
function marked({ scene }: BuiltScene, prefix: string, opacity: number): Scene['primitives'] {
	for (const primitive of scene.primitives) {
		primitive.name = `${prefix}-${primitive.name}`;
		if (primitive.kind === 'stick') primitive.pair = undefined;
		if (opacity === 1 || primitive.kind === 'letter') continue;
		primitive.opacity = opacity * (primitive.opacity ?? 1);
		if (primitive.kind === 'sphere') primitive.isWhole = true;
	}
	return scene.primitives;
}

/** Of its warnings, only those about its own options count: the others repeat the main structure's. */
function buildMember(
	member: MemberPlan,
	build: SceneBuilder
): Pick<Scene, 'primitives'> & { warnings: string[] } {
	const { molecule, prefix, opacity, ownOptions = {} } = member;
	const inOwnTerms = (message: string): string =>
		Object.entries(ownOptions).reduce(
			(text, [key, own]) => text.replace(new RegExp(`^--${flagOfKey(key)}:`), `--${flagOfKey(own)}:`),
			message
		);
	try {
		const built = build(molecule);
		const warnings = built.warnings.map(inOwnTerms).filter((text) => !built.warnings.includes(text));
		return { primitives: marked(built, prefix, opacity), warnings };
	} catch (error) {
		if (!(error instanceof SettingError)) throw error;
		throw new SettingError(ownOptions[error.key] ?? error.key, inOwnTerms(error.message));
	}
}

/** The builder takes the main structure's molecule, which an animation changes. */
export async function loadPanelBuilder({ main, members }: PanelPlan): Promise<SceneBuilder> {
	const [buildMain, ...builders] = await Promise.all(
		[main, ...members.map(({ plan }) => plan)].map(loadSceneBuilder)
	);
	if (!members.length) return buildMain;
	return (molecule, pose) => {
		const built = buildMain(molecule, pose);
		const others = members.map((member, k) => buildMember(member, builders[k]));
		const primitives = withoutCoinciding([
			...others.flatMap((other) => other.primitives),
			...built.scene.primitives
		]);
		const warnings = [...built.warnings, ...others.flatMap((other) => other.warnings)];
		return { ...built, scene: { ...built.scene, primitives }, warnings };
	};
}
