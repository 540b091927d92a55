// Each superposed structure is built by itself, and its atoms and bonds join those of the main one.
import type { Molecule } from '../model/structure';
import { flagOfKey, SettingError } from '../options/option';
import { loadSceneBuilder, type BuiltScene, type SceneBuilder, type StructurePlan } from './build-scene';
import { withoutCoinciding } from './coinciding';
import type { Cartoon, Legend } from './primitives';
import type { Scene } from './scene';
import type { StructureLabel } from './structure/subject';

/** A structure that is superposed on the main one. */
export interface MemberPlan {
	molecule: Molecule;
	plan: StructurePlan;
	label: StructureLabel;
	/** Of the names of its shapes. */
	prefix: string;
	opacity: number;
	/** The options that it has under keys of its own. Its messages speak of those. */
	ownOptions?: Readonly<Record<string, string>>;
}

export interface PanelPlan {
	main: StructurePlan;
	members: MemberPlan[];
	/** In a superposition: what the main structure is called, and the legend that names them all. */
	label?: StructureLabel;
	legend?: Legend;
	warnings?: string[];
}

/** In place, since a stick holds the very spheres that it ends on. */
function marked({ scene }: BuiltScene, { prefix, opacity, label }: MemberPlan, firstAtom: number): Scene {
	for (const primitive of scene.primitives) {
		primitive.name = `${prefix}-${primitive.name}`;
		if (primitive.kind === 'stick' && primitive.pair)
			primitive.pair = [firstAtom + primitive.pair[0], firstAtom + primitive.pair[1]];
		if (opacity === 1 || primitive.kind === 'letter') continue;
		primitive.opacity = opacity * (primitive.opacity ?? 1);
		if (primitive.kind === 'sphere') primitive.isWhole = true;
	}
	for (const ribbon of scene.cartoon?.ribbons ?? []) {
		ribbon.name = `${prefix}-${ribbon.name}`;
		ribbon.atoms = ribbon.atoms.map((atom) => firstAtom + atom);
	}
	return { ...scene, subject: scene.subject && { ...scene.subject, label } };
}

/** They are one body, with the opacity of the first. */
const joinedCartoons = (cartoons: readonly (Cartoon | undefined)[]): Cartoon | undefined =>
	cartoons[0] && {
		...cartoons[0],
		ribbons: cartoons.flatMap(
			(cartoon, member) => cartoon?.ribbons.map((ribbon) => ({ ...ribbon, member })) ?? []
		)
	};

/** Of its warnings, only those about its own options count: the others repeat the main structure's. */
function buildMember(
	member: MemberPlan,
	build: SceneBuilder,
	firstAtom: number
): Pick<BuiltScene, 'scene' | 'warnings'> {
	const { molecule, ownOptions = {} } = member;
	const inOwnTerms = (message: string): string =>
		Object.entries(ownOptions).reduce(
			(text, [key, own]) => text.replace(new RegExp(`^--${flagOfKey(key)}:`), `--${flagOfKey(own)}:`),
			message
		);
	try {
		const built = build(molecule);
		const warnings = built.warnings.map(inOwnTerms).filter((text) => !built.warnings.includes(text));
		return { scene: marked(built, member, firstAtom), warnings };
	} catch (error) {
		if (!(error instanceof SettingError)) throw error;
		throw new SettingError(ownOptions[error.key] ?? error.key, inOwnTerms(error.message));
	}
}

export async function loadSuperpositionBuilder(panel: PanelPlan): Promise<SceneBuilder> {
	const { main, members, label, legend } = panel;
	const [buildMain, ...builders] = await Promise.all(
		[main, ...members.map(({ plan }) => plan)].map(loadSceneBuilder)
	);
	return (molecule, pose) => {
		const built = buildMain(molecule, pose);
		let atomCount = built.molecule.elements.length;
		const others = members.map((member, k) => {
			const other = buildMember(member, builders[k], atomCount);
			atomCount += member.molecule.elements.length;
			return other;
		});
		const { primitives, subject, legends } = built.scene;
		const scene: Scene = {
			...built.scene,
			primitives: withoutCoinciding([...others.flatMap((other) => other.scene.primitives), ...primitives]),
			cartoon: joinedCartoons([built, ...others].map(({ scene }) => scene.cartoon)),
			subject: subject && { ...subject, label },
			members: others.flatMap((other) => other.scene.subject ?? []),
			legends: legend ? [...legends, legend] : legends
		};
		const warnings = [built, ...others, panel].flatMap((part) => part.warnings ?? []);
		return { ...built, scene, warnings };
	};
}
