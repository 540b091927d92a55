// How a stored format grows. Each lists its migrations, and its latest version is one more than their number.

type Json = Record<string, unknown>;

/** Turns version n into version n + 1; the first in a list takes version 1. It is given unchecked data. */
export type Migration = (older: Json) => Json;

export const latestVersion = (migrations: readonly unknown[]): number => migrations.length + 1;

/** Whether a later release wrote this. Such data is not damaged: it must be kept, and called newer. */
export const isNewer = (version: unknown, migrations: readonly Migration[]): boolean =>
	Number.isInteger(version) && Number(version) > latestVersion(migrations);

/** The data in the latest version's form, still to be checked; nothing if `version` is not one up to that. */
export function migrate(json: Json, version: unknown, migrations: readonly Migration[]): Json | undefined {
	if (!Number.isInteger(version) || Number(version) < 1 || isNewer(version, migrations)) return undefined;
	return migrations.slice(Number(version) - 1).reduce((older, migration) => migration(older), json);
}
