import { accessSync, chmodSync, constants, existsSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UsageError } from './errors.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'its folder does not exist. Create it first',
  ENOTDIR: 'its folder does not exist. Create it first',
  EACCES: 'you may not write there. Choose another folder',
  EROFS: 'that disk is read-only. Choose another folder',
  EPERM: 'it is open in another program, or write-protected',
  EBUSY: 'it is open in another program. Close it there',
  ENOSPC: 'the disk is full. Free some space',
  EDQUOT: 'your share of the disk is used up. Free some space',
  EFBIG: 'it is larger than files may be there. Choose another disk',
  ENAMETOOLONG: 'its name is too long. Choose a shorter one',
  EPIPE: 'the program that reads it has stopped',
};

function cannotWrite(path: string, error: unknown): UsageError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new UsageError(`Cannot write ${path}: ${CAUSES[code] ?? message}.`);
}

/** Refuses an output that could not be written or would replace an input, before any work is spent on it. */
export function verifyWritable(path: string, inputs: readonly string[]): void {
  let existing;
  try {
    existing = statSync(path, { throwIfNoEntry: false, bigint: true });
    if (!existing || existing.isFile()) accessSync(dirname(path), constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, error);
  }
  if (existing?.isDirectory()) throw new UsageError(`Cannot write ${path}: it is a folder. Give a file name.`);
  for (const input of inputs.filter((file) => existsSync(file))) {
    const { dev, ino } = statSync(input, { bigint: true });
    if (existing?.dev === dev && existing.ino === ino) {
      throw new UsageError(`Will not write ${path}: it is one of the inputs. Choose another name.`);
    }
  }
}

/** Somebody may have spent hours on a form, and not yet have named it in the project. */
export function refuseIfFilledIn(path: string, blank: string | Uint8Array): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (!existing?.isFile() || existing.size === 0 || readFileSync(path).equals(Buffer.from(blank))) return;
  throw new UsageError(`Will not write ${path}: it may hold your corrections. Choose another name, or delete it.`);
}

/** Writes beside the target and renames, so that the file is either the old one or the whole new one. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  let temporary: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or pipe cannot be replaced, only written to.
    if (existing && !existing.isFile()) return writeFileSync(path, content);
    const target = existing ? realpathSync(path) : path;
    holdInterrupts();
    temporary = join(dirname(target), `.${basename(target).slice(0, 50)}.${process.pid}.tmp`);
    writeFileSync(temporary, content, { flush: true });
    if (existing) keepMode(temporary, existing.mode);
    renameSync(temporary, target);
  } catch (error) {
    if (temporary && existsSync(temporary)) rmSync(temporary, { force: true });
    throw cannotWrite(path, error);
  }
}

function keepMode(file: string, mode: number): void {
  try {
    chmodSync(file, mode);
  } catch {
    // Some disks, such as FAT and network shares, have no modes.
  }
}

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Lets the code that is running finish before an interrupt ends the process, so that no temporary file stays. */
function holdInterrupts(): void {
  const release = (): void => INTERRUPTS.forEach((signal) => process.off(signal, passOn));
  const passOn = (signal: NodeJS.Signals): void => {
    release();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const signal of INTERRUPTS) if (process.listenerCount(signal) === 0) process.on(signal, passOn);
  // Signals are delivered once in each turn of the event loop; the second immediate is sure to come after that.
  setImmediate(() => setImmediate(release));
}
