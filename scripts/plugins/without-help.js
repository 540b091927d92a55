const OPTION_TABLE = /\/(?:options\/groups\/[^/]+|representations\/[^/]+\/options)\.ts$/;
/** A line of an option's entry that is one plain string. */
const WORDING = /^\t+(?:label|help): (?:'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"),?$/gm;

/** Leaves the options' labels and help out of the workers. Only the page shows them, and both must load before a first figure. */
export const withoutHelp = () => ({
	name: 'without-help',
	enforce: 'pre',
	transform: (code, id) => (OPTION_TABLE.test(id) ? { code: code.replace(WORDING, ''), map: null } : null)
});
