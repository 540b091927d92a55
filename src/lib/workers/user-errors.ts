// Imported on both sides: lets a UserError keep its kind when it crosses from a worker.
import { transferHandlers, type TransferHandler } from 'comlink';
import { MissingFileError, ReadError, UserError } from '../model/errors';
import { SettingError } from '../options/option';

type Thrown = { value: unknown };
type Fields = { message: string } & Partial<
	Pick<MissingFileError, 'missing' | 'reason' | 'line' | 'file'> & Pick<SettingError, 'key'>
>;
type Sent = { user: Fields } | { other: unknown };

function revive({ message, missing, reason, line, file, key }: Fields): UserError {
	if (missing !== undefined) return new MissingFileError(missing, line, file);
	if (reason !== undefined) return new ReadError(reason, line, file);
	return key ? new SettingError(key, message) : new UserError(message);
}

const standard = transferHandlers.get('throw') as TransferHandler<Thrown, unknown>;

transferHandlers.set('throw', {
	canHandle: standard.canHandle,
	serialize(thrown: Thrown): [Sent, Transferable[]] {
		const { value } = thrown;
		return [
			value instanceof UserError
				? { user: { ...value, message: value.message } }
				: { other: standard.serialize(thrown)[0] },
			[]
		];
	},
	deserialize(sent: Sent): Thrown {
		if ('other' in sent) return standard.deserialize(sent.other);
		throw revive(sent.user);
	}
});
