<script lang="ts">
	import { asset } from '$app/paths';
	import Examples from './Examples.svelte';
	import Icon from './Icon.svelte';
	import Library from './library/Library.svelte';
	import type { Session } from './state/session.svelte';

	interface Props {
		session: Session;
		openText: (text: string) => void;
	}

	const { session, openText }: Props = $props();
	const KINDS = ['XYZ', 'SDF', 'PDB', 'CIF', 'cube', 'fchk', 'Molden', 'Gaussian', 'ORCA', 'VASP'];
	let typed = $state('');

	function onkeydown(event: KeyboardEvent): void {
		if (event.key !== 'Enter' || event.shiftKey || !typed.trim() || typed.includes('\n')) return;
		event.preventDefault();
		openText(typed);
	}
</script>

<div class="welcome">
	<section class="hero">
		<div class="pitch" class:known={session.library.figures.length > 0}>
			<h2>Drop a molecule, <span>get a figure</span></h2>
			<p>
				Structures, transition states, orbitals and crystals, drawn for print. Nothing is uploaded, and it
				works offline.
			</p>
			<button class="tool" onclick={() => (session.dialog = 'help')}><Icon name="help" />How it works</button>
		</div>
		<div class="drop">
			<button class="primary" onclick={() => session.pickFiles()}>Choose a file…</button>
			<p>{KINDS.join(', ')} and more, or a figure saved from here</p>
			<div class="paste">
				<textarea
					aria-label="A SMILES, or the text of a file"
					{onkeydown}
					placeholder="SMILES or coordinates"
					rows={typed.includes('\n') ? 6 : 1}
					spellcheck="false"
					bind:value={typed}></textarea>
				<button disabled={!typed.trim()} onclick={() => openText(typed)}>Draw</button>
			</div>
		</div>
	</section>

	<Library {session} />

	<h2 class="examples">Examples <span>Open one, and change anything.</span></h2>
	<Examples {session} />
	<!-- eslint-disable-next-line svelte/no-navigation-without-resolve -- a file, not a route -->
	<p class="legal">
		Free software under the MIT licence · <a href={asset('/notices.txt')} rel="external">
			Third-party notices
		</a>
	</p>
</div>

<style>
	.welcome {
		position: relative;
		flex: 1;
		padding: clamp(20px, 3vw, 40px) max(16px, 50% - 530px) 24px;
		background: radial-gradient(70% 380px at 50% 0, var(--accent-wash), transparent) no-repeat local;
		overflow-y: auto;
	}
	.hero {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(min(340px, 100%), 1fr));
		align-items: center;
		gap: 20px 40px;
	}
	h2 {
		margin: 0;
	}
	.pitch h2 {
		font-size: clamp(28px, 4vw, 44px);
		line-height: 1.1;
		letter-spacing: -0.03em;
	}
	.pitch span {
		display: block;
		color: var(--accent);
	}
	p {
		margin: 12px 0 16px;
		color: var(--muted);
	}
	.pitch p {
		max-width: 31em;
		text-wrap: pretty;
		font-size: 16px;
	}
	.drop {
		padding: 32px clamp(16px, 3vw, 40px) 24px;
		border: 2px dashed color-mix(in srgb, var(--accent) 40%, var(--line));
		border-radius: 16px;
		background: var(--surface);
		text-align: center;
	}
	.drop p {
		font-size: 13px;
		text-wrap: balance;
	}
	.primary {
		min-height: 46px;
		padding: 0 28px;
		font-size: 16px;
	}
	.paste {
		display: flex;
		align-items: flex-end;
		gap: 8px;
	}
	textarea {
		flex: 1;
		padding: 5px 10px;
		resize: none;
		white-space: pre;
	}
	.examples {
		margin: 28px 0 10px;
		font-size: 15px;
	}
	.examples span {
		margin-left: 6px;
		color: var(--muted);
		font-size: 13px;
		font-weight: 400;
	}
	.legal {
		margin: 28px 0 0;
		font-size: 12.5px;
		text-align: center;
	}
	/* On a phone it would push the library out of sight. */
	@media (max-width: 760px) {
		.known {
			display: none;
		}
	}
</style>
