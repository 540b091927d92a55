import { latestVersion, type Migration } from '../../model/versions';

/** A key that may be left out needs none: a reader passes over keys that it does not know. */
export const MIGRATIONS: readonly Migration[] = [];
export const SNAPSHOT_VERSION = latestVersion(MIGRATIONS);
