import { isExpression, normalizeSelector, splitOutsideBrackets } from '../../model/selector';
import { bounded, colors, switchableSelector } from '../../options/list-types';
import { option } from '../../options/option';
import { boolean, choice, integer, number } from '../../options/value-types';

const group = 'Hulls';
const MOST_HULLS = 200;

/** Spaces set hulls apart, but not beside a comma or within an expression. */
const selectorsIn = (text: string): string[] =>
	isExpression(text)
		? [text]
		: splitOutsideBrackets(text.trim().replace(/\s+/g, ' ').replace(/ ?, ?/g, ','), / /);

const hullParts = (text: string): string =>
	text === 'rings' || text === 'faces'
		? text
		: bounded(selectorsIn(text), MOST_HULLS).map(normalizeSelector).join(' ');

export const HULL_OPTIONS = {
	hull: option(
		switchableSelector(
			'SEL…|rings|faces',
			{ detail: 'Around', placeholder: 'rings, faces, 1-6' },
			'heavy',
			hullParts
		),
		'none',
		{
			group,
			label: 'Show',
			help: 'A translucent convex hull: of all heavy atoms, of each selector, of each aromatic ring, or of each near-planar face'
		}
	),
	hullColors: option(colors, ['#4682b4', '#b22222', '#3cb371', '#9370db', '#b8860b', '#5f9ea0'], {
		group,
		label: 'Colours',
		help: 'Colours of the hulls, in turn',
		flags: ['hull-color'],
		needs: 'hull'
	}),
	hullOpacity: option(number(0, 1, 0.05, 1), 0.2, {
		group,
		label: 'Opacity',
		help: 'Opacity of each facet',
		needs: 'hull'
	}),
	hullEdge: option(boolean, true, {
		group,
		label: 'Edges',
		help: 'Draw the edges that are not bonds',
		needs: 'hull'
	}),
	hullEdgeWidthRatio: option(number(0.05, 5, 0.05, 1), 0.4, {
		group,
		label: 'Edge width',
		help: 'In bond widths',
		needs: 'hullEdge'
	}),
	hullColorType: option(choice(['type', 'size', 'env']), 'type', {
		group,
		label: 'Ring colour by',
		names: { type: 'size, elements', env: 'fused rings too' },
		help: 'Rings share a colour if they agree in size and elements (type), in size, or also in the rings fused to them (env)',
		needs: 'hull'
	}),
	ringMinSize: option(integer(3, 1000), 3, {
		group,
		label: 'Smallest ring',
		help: 'Smaller rings get no hull',
		needs: 'hull'
	}),
	ringMaxSize: option(integer(3, 1000), 100, {
		group,
		label: 'Largest ring',
		help: 'Larger rings get no hull',
		needs: 'hull'
	}),
	facePlanarity: option(number(0, 1, 0.05, 1), 0.25, {
		group,
		label: 'Bend of a face',
		help: 'How far a face may spread out of its plane, as a share of its radius',
		needs: 'hull'
	})
};
