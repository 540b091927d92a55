import type { StructureSettings } from '../options/groups/structure';
import type { Label } from './primitives';
import type { Site } from './structure/bonds';
import { labelColorOf, widthInAngstrom } from './style';

export function plainLabel(
	name: string,
	text: string,
	anchor: Label['anchor'],
	settings: StructureSettings
): Label {
	return {
		name: `label-${name}`,
		text,
		anchor,
		size: widthInAngstrom(settings.labelFontSize),
		face: 'regular',
		color: labelColorOf(settings),
		clearance: 0
	};
}

export function labelBeside({ atom, anchor }: Site, text: string, settings: StructureSettings): Label {
	return { ...plainLabel(atom.name, text, atom.position, settings), clearance: anchor?.radius ?? 0 };
}
