// A box of water as the programs of molecular dynamics write it.
import { waterBox } from './water';

const EDGE = 200;

function atomsOf(molecules: number): { id: number; symbol: string; type: number; place: string[] }[] {
	const rows = waterBox(molecules).trimEnd().split('\n').slice(2);
	return rows.map((row, index) => {
		const [symbol, ...place] = row.split(' ');
		return { id: index + 1, symbol, type: symbol === 'O' ? 1 : 2, place };
	});
}

const moleculeOf = (id: number): number => Math.ceil(id / 3);
const oxygenOf = (id: number): number => 3 * moleculeOf(id) - 2;

export function groWater(molecules: number, frames: number): string {
	const five = (value: number | string): string => String(value).slice(-5).padStart(5);
	const rows = atomsOf(molecules).map(({ id, symbol, place }) => {
		const nanometres = place.map((value) => (Number(value) / 10).toFixed(3).padStart(8));
		return `${five(moleculeOf(id))}SOL  ${five(`${symbol}W`)}${five(id)}${nanometres.join('')}\n`;
	});
	return `water\n${rows.length}\n${rows.join('')}${` ${EDGE / 10}`.repeat(3)}\n`.repeat(frames);
}

export function dumpWater(molecules: number, frames: number): string {
	const rows = atomsOf(molecules).map(({ id, symbol, place }) => `${id} ${symbol} ${place.join(' ')}\n`);
	const box = `ITEM: BOX BOUNDS pp pp pp\n${`0 ${EDGE}\n`.repeat(3)}`;
	const head = `ITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n${rows.length}\n${box}ITEM: ATOMS id element x y z\n`;
	return (head + rows.reverse().join('')).repeat(frames);
}

export function dataWater(molecules: number): string {
	const atoms = atomsOf(molecules);
	return [
		`water\n\n${atoms.length} atoms\n2 atom types\n${2 * molecules} bonds`,
		...[...'xyz'].map((axis) => `0 ${EDGE} ${axis}lo ${axis}hi`),
		'\nMasses\n\n1 15.999\n2 1.008\n\nAtoms\n',
		...atoms.map(({ id, type, place }) => `${id} ${moleculeOf(id)} ${type} 0.0 ${place.join(' ')}`),
		'\nBonds\n',
		...atoms.filter(({ type }) => type === 2).map(({ id }, bond) => `${bond + 1} 1 ${oxygenOf(id)} ${id}`)
	].join('\n');
}

export function tinkerWater(molecules: number, frames: number): string {
	const rows = atomsOf(molecules).map(({ id, symbol, type, place }) => {
		const partners = type === 1 ? `${id + 1} ${id + 2}` : oxygenOf(id);
		return `${id} ${symbol} ${place.join(' ')} ${type} ${partners}\n`;
	});
	return `${rows.length} water\n${rows.join('')}`.repeat(frames);
}
