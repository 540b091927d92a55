// The page and a worker each hold a copy of one figure. A message names the parts of that copy which it would repeat.

/** The keys that lead to a part. */
type Path = readonly string[];

const isObject = (value: unknown): value is Record<string, unknown> =>
	typeof value === 'object' && value !== null;

/**
 * Whether there are typed arrays inside, as in a molecule or a mesh. Only such objects are looked into, and a list is
 * judged by its first item, so the cost does not grow with the atoms.
 */
function holdsTypedArrays(value: unknown): value is Record<string, unknown> {
	if (!isObject(value) || ArrayBuffer.isView(value)) return false;
	const inner = Array.isArray(value) ? value.slice(0, 1) : Object.values(value);
	return inner.some((part) => ArrayBuffer.isView(part) || holdsTypedArrays(part));
}

function pathsIn(value: unknown, path: Path = [], paths = new Map<unknown, Path>()): Map<unknown, Path> {
	if (!isObject(value) || paths.has(value)) return paths;
	paths.set(value, path);
	if (holdsTypedArrays(value)) for (const key in value) pathsIn(value[key], [...path, key], paths);
	return paths;
}

/** A value without the parts that the receiver has. */
export interface Abridged<Value> {
	rest: Value | undefined;
	/** Where each goes in `rest`, and where it is found in the receiver's copy. */
	parts: { to: Path; from: Path }[];
}

/** Leaves out of `value` the parts that are also in `shared`. Neither is changed. */
export function abridge<Value>(value: Value, shared: object): Abridged<Value> {
	const paths = pathsIn(shared);
	const parts: Abridged<Value>['parts'] = [];
	const without = (part: unknown, to: Path): unknown => {
		const from = paths.get(part);
		if (from) return void parts.push({ to, from });
		if (!holdsTypedArrays(part)) return part;
		const entries = Object.entries(part).map(([key, inner]) => [key, without(inner, [...to, key])]);
		return Object.assign(Array.isArray(part) ? [] : {}, Object.fromEntries(entries));
	};
	return { rest: without(value, ['rest']) as Value | undefined, parts };
}

const partAt = (whole: object, path: Path): Record<string, unknown> =>
	path.reduce((part, key) => part[key] as Record<string, unknown>, whole as Record<string, unknown>);

/** Fills in what `abridge` left out, from the receiver's copy of `shared`. */
export function complete<Value>(abridged: Abridged<Value>, shared: object): Value {
	for (const { to, from } of abridged.parts)
		partAt(abridged, to.slice(0, -1))[to[to.length - 1]] = partAt(shared, from);
	return abridged.rest as Value;
}
