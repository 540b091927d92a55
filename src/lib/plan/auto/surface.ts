import type { FieldRole } from '../../fields/field-role';
import { SURFACE_KEYS } from '../../options/groups/surfaces';
import type { Choices } from '../../settings/table';
import type { FileFacts, Rule } from './rule';

/** What shows a cube by itself. A field of two signs is drawn as an orbital is. */
export const SURFACE_OF_ROLE: Record<FieldRole, Choices> = {
	orbital: { mo: 'auto' },
	density: { dens: true },
	spin: { spinDens: true },
	potential: { mo: 'auto' },
	'signed-density': { mo: 'auto' },
	gradient: { nciSurf: 'auto' },
	'delta-g': { nciSurf: 'auto' }
};

export const surface: Rule<FileFacts> = {
	yieldsTo: SURFACE_KEYS,
	benefit: "draw the file's surface",
	choose({ fieldRole, wavefunction, vibrations, defaultFrame = 0 }, settings) {
		const { molFrame, ts, bohr, ensemble, gifTs, gifTrj, gifDiffuse } = settings;
		// A surface belongs to one geometry.
		if (ensemble || gifTs || gifTrj || gifDiffuse) return undefined;
		if (fieldRole) return SURFACE_OF_ROLE[fieldRole];
		const frame =
			molFrame ?? (ts ? (vibrations?.finalFrame ?? vibrations?.frame) : undefined) ?? defaultFrame;
		return wavefunction && frame === defaultFrame && bohr === 'auto' ? { mo: 'auto' } : undefined;
	}
};

export const lobeHydrogens: Rule<FileFacts> = {
	yieldsTo: ['hy'],
	choose: (_, { mo, spinDens }) => (mo !== 'none' || spinDens ? { lobeHy: true } : undefined)
};
