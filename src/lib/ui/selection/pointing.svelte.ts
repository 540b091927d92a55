import { hide, type Picked } from '$lib/editing/atom-edits';
import { growTo, openEnd } from '$lib/editing/bond-edits';
import { measureLabels, toggleLabels, type Wish } from '$lib/editing/label-edits';
import {
	measureOf,
	nameOfAtoms,
	turnToSee,
	unionOf,
	wholeFragments,
	type Measure
} from '$lib/editing/picked-atoms';
import { panesOf, type Hit, type Pane, type Point } from '$lib/editing/picking';
import { panelAsFigure } from '$lib/editing/panel-edits';
import { nameOfResidues } from '$lib/editing/residue-edits';
import { plural } from '$lib/model/errors';
import type { Choices } from '$lib/settings/table';
import type { Player } from '../animation/player.svelte';
import { viewOf } from '$lib/editing/view';
import type { Figure } from '../state/open-figure';
import type { Session } from '../state/session.svelte';

/** Something in one of the figure's panes. */
export type Found = Hit & { pane: number };

const MOST_NAMED = 4;

/** What the user points at and has selected, and what is done to it. */
export class Pointing {
	hover = $state.raw<Found>();
	isLassoOn = $state(false);
	lasso = $state.raw<Point[]>();
	/** The label whose text is being typed. It may not be in the figure yet. */
	editing = $state.raw<{ pane: number; wish: Wish }>();
	/** For screen readers: the atom that the keys have reached. */
	spoken = $state('');
	/** An animation's atoms do not keep still, so it gives way to the still figure, until it leaves this frame. */
	private stoppedAt = $state<number>();
	field?: HTMLInputElement;
	/** The pane in which the pointer is held down. */
	grabbed?: number;

	private chosen = $state.raw({ numbering: '', pane: 0, atoms: [] as readonly number[] });

	readonly panes = $derived.by(() => panesOf(this.figure.composition));
	/** A selection lasts while the atoms keep their numbers. */
	private readonly numbering = $derived.by(() => {
		const { id, settings } = this.session.edited ?? this.figure;
		return [
			id,
			settings.pack,
			settings.supercell,
			settings.disorder,
			settings.grow,
			...this.panes.flatMap(({ subject }) => [
				subject.sites.length,
				subject.parts?.map(({ label }) => label?.key)
			])
		].join();
	});
	readonly paneIndex = $derived.by(() => this.session.panel ?? 0);
	readonly atoms = $derived(
		this.chosen.numbering === this.numbering && this.chosen.pane === this.paneIndex && !this.isAnimationShown
			? this.chosen.atoms.filter((atom) => this.pane.canPick(atom))
			: []
	);
	readonly areResidues = $derived(
		this.atoms.length > 0 && this.atoms.every((atom) => this.pane.standsForResidue(atom))
	);

	constructor(
		private readonly session: Session,
		private readonly player: Player,
		private readonly figureNow: () => Figure
	) {}

	get figure(): Figure {
		return this.figureNow();
	}

	get pane(): Pane {
		return this.panes[this.paneIndex];
	}

	/** Settings name the main structure's atoms. Those of the others can only be measured and hidden. */
	get mayEdit(): boolean {
		return this.atoms.every((atom) => atom < this.pane.main.sites.length);
	}

	/** The panel that the controls change, if that is one. */
	get panel(): number | undefined {
		return this.session.panel;
	}

	get picked(): Picked {
		return this.pickedIn(this.paneIndex, this.atoms);
	}

	pickedIn(pane: number, atoms: readonly number[] = []): Picked {
		const { settings, choices, loaded } = panelAsFigure(this.figure, pane);
		const frame = loaded.frameCount > 1 ? loaded.frame : undefined;
		const { main, subject } = this.panes[pane];
		return {
			subject: atoms.every((atom) => atom < main.sites.length) ? main : subject,
			atoms,
			settings,
			choices,
			frame
		};
	}

	get hasAnimation(): boolean {
		return this.player.animation !== undefined;
	}

	get isAnimationShown(): boolean {
		const { animation, frame, isPlaying } = this.player;
		return animation !== undefined && (isPlaying || frame !== this.stoppedAt);
	}

	get cursor(): string | undefined {
		return this.isLassoOn || this.lasso ? 'crosshair' : this.hover?.atoms.length ? 'pointer' : undefined;
	}

	/** `C1–N2`, or `12 atoms`. */
	get title(): string {
		const { atoms, subject } = this.picked;
		if (this.areResidues) return nameOfResidues(subject, atoms) ?? '';
		return atoms.length > MOST_NAMED ? plural(atoms.length, 'atom') : nameOfAtoms(subject, atoms);
	}

	/** A stretch of a chain is no angle. */
	get measure(): Measure | undefined {
		return this.areResidues && this.atoms.length > 2 ? undefined : measureOf(this.pane.subject, this.atoms);
	}

	get summary(): string {
		const { measure } = this;
		if (!this.atoms.length) return 'Nothing is selected';
		return `Selected ${this.title}${measure ? `: ${measure.name} ${measure.text}` : ''}`;
	}

	stopAnimation(): void {
		if (!this.isAnimationShown) return;
		this.player.isPlaying = false;
		this.stoppedAt = this.player.frame;
	}

	find(point: Point, slack: number): Found | undefined {
		if (this.isAnimationShown) return undefined;
		return this.panes.flatMap((pane, index) => {
			const hit = pane.pick(point, slack);
			return hit ? { ...hit, pane: index } : [];
		})[0];
	}

	select(atoms: readonly number[], pane = this.paneIndex): void {
		if (atoms.length) {
			this.stopAnimation();
			this.session.panel = pane;
		}
		this.chosen = { numbering: this.numbering, pane, atoms };
		this.editing = undefined;
	}

	/** Selects nothing, and leaves the controls to the panel at this point, or to all. */
	clear(point?: Point): void {
		this.select([]);
		this.session.panel = point && this.paneAt(point);
	}

	paneAt(point: Point): number | undefined {
		const index = this.panes.findIndex((pane) => pane.holds(point));
		return index < 0 ? undefined : index;
	}

	add(atoms: readonly number[], pane = this.paneIndex): void {
		this.select(unionOf(pane === this.paneIndex ? this.atoms : [], atoms), pane);
	}

	toggle(atoms: readonly number[], pane = this.paneIndex): void {
		if (pane === this.paneIndex && atoms.every((atom) => this.atoms.includes(atom)))
			this.select(this.atoms.filter((atom) => !atoms.includes(atom)));
		else this.add(atoms, pane);
	}

	/** Of several panels, the one with most atoms in the loop. */
	selectWithin(loop: readonly Point[], adds: boolean): void {
		const [{ atoms, pane }] = this.panes
			.map((own, pane) => ({ atoms: own.within(loop), pane }))
			.sort((a, b) => b.atoms.length - a.atoms.length);
		if (!adds) this.select(atoms, pane);
		else if (atoms.length) this.add(atoms, pane);
	}

	selectFragments(): void {
		this.select(wholeFragments(this.pane.subject, this.atoms));
	}

	/** Moves the pointer of the keys to the next or previous atom that is shown. */
	step(direction: -1 | 1): void {
		this.stopAnimation();
		const all = this.panes.flatMap(({ subject }, pane) =>
			subject.sites.flatMap((site, atom) => (site ? { pane, atoms: [atom] } : []))
		);
		const from = this.hover ?? { pane: this.paneIndex, atoms: this.atoms.slice(-1) };
		const place = all.findIndex(({ pane, atoms }) => pane === from.pane && atoms[0] === from.atoms[0]);
		const next = (this.hover = all.at((Math.max(place, direction < 0 ? 0 : -1) + direction) % all.length));
		if (!next) return;
		const isSelected = next.pane === this.paneIndex && this.atoms.includes(next.atoms[0]);
		this.spoken = nameOfAtoms(this.panes[next.pane].subject, next.atoms) + (isSelected ? ', selected' : '');
	}

	/** With `holdsView`, the automatic orientation does not follow the change, so the molecule stays as it lies. */
	edit(changes: Choices, holdsView = false, pane = this.paneIndex): void {
		const held = holdsView &&
			!this.pickedIn(pane).settings.view && { view: viewOf(this.panes[pane].camera.rotation) };
		void this.session.changePanel(pane, { ...changes, ...held });
	}

	/** Adds the molecule that an open contact leads to. Returns whether this is one. */
	grow({ pane, atoms }: Found): boolean {
		const picked = this.pickedIn(pane, atoms);
		const ghost = openEnd(picked);
		if (ghost === undefined) return false;
		this.edit(growTo(picked, ghost, panelAsFigure(this.figure, pane).loaded.molecule), true, pane);
		this.hover = undefined;
		return true;
	}

	pin(): void {
		const wishes = measureLabels(this.picked);
		if (wishes.length && this.mayEdit) this.edit(toggleLabels(this.picked, wishes));
	}

	hide(): void {
		if (!this.atoms.length) return;
		this.edit(hide(this.picked), true);
		this.select([]);
	}

	/** Looks along two atoms, or at the plane of more. */
	look(): void {
		const { figure, paneIndex } = this;
		const turn = turnToSee(this.pane.subject, this.atoms, this.pane.camera.rotation);
		if (turn) void this.session.turn(figure, turn, figure.settings.sameView ? undefined : paneIndex);
	}
}
