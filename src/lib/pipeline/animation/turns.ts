import { apply, basisOf, multiply, type Mat3 } from '../../math/mat3';
import { rotationAbout } from '../../math/rotation';
import type { Vec3 } from '../../math/vec3';
import { toCartesian, translationsOf } from '../../model/cell';
import type { Atoms } from '../../model/structure';
import { parseAxis, parseBounce } from '../../options/groups/animation';
import { SettingError } from '../../options/option';
import type { Settings } from '../../settings/table';

/** Gives the view at each share of the loop, starting from `rest`. */
export function turning(atoms: Atoms, rest: Mat3, { gifRot, gifBounce }: Settings): (share: number) => Mat3 {
	function inPicture(key: 'gifRot' | 'gifBounce', text: string): Vec3 {
		const { direction, isOfLattice } = parseAxis(text);
		if (!isOfLattice) return direction;
		const { cell } = atoms;
		if (!cell || !translationsOf(atoms))
			throw new SettingError(key, `${text} is a lattice direction, and this structure has no unit cell`);
		return apply(rest, toCartesian(basisOf(cell), direction));
	}
	const spin = gifRot === 'none' ? undefined : inPicture('gifRot', gifRot);
	const bounce = gifBounce === 'none' ? undefined : parseBounce(gifBounce);
	const rock = bounce && inPicture('gifBounce', bounce.axis);
	return (share) => {
		const spun = spin ? multiply(rotationAbout(spin, 360 * share), rest) : rest;
		return bounce && rock
			? multiply(rotationAbout(rock, bounce.degrees * Math.sin(2 * Math.PI * share)), spun)
			: spun;
	};
}
