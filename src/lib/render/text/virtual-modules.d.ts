/** Made by scripts/plugins/figure-fonts.js: the characters of the figure font, and their advances in 1/1000 em. */
declare module 'virtual:figure-font-metrics' {
	const metrics: { characters: string; regular: number[]; bold: number[]; boldItalic: number[] };
	export default metrics;
}
