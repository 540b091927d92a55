import { UserError } from './errors';

export const FETCH_FAILURE =
	'A part of molpress could not be loaded. Check the connection and reload the page.';

/** For an `import()`: its failure becomes a message for the user. */
export function fetched<Module>(module: Promise<Module>): Promise<Module> {
	return module.catch((cause) => {
		throw Object.assign(new UserError(FETCH_FAILURE), { cause: String(cause) });
	});
}
