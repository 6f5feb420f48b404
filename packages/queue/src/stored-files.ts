// A batch's files in Redis. Each is sent once, and stays until the batch ends or its room is needed.

/** A file that jobs share. */
export interface JobFile {
  /** Files with equal keys have equal bytes. */
  readonly key: string;
  read(): Promise<Uint8Array>;
}

export interface Shelf {
  put(field: string, bytes: Uint8Array): Promise<unknown>;
  remove(field: string): Promise<unknown>;
}

interface Entry {
  readonly field: string;
  users: number;
  /** 0 until it is stored. */
  size: number;
  stored?: Promise<void>;
}

/** So that the entries of tiny files are bounded too. */
const MIN_SIZE = 2 ** 16;

export class StoredFiles {
  /** The least recently used comes first. */
  private readonly entries: Map<string, Entry> = new Map();
  private uploads: Promise<unknown> = Promise.resolve();
  private onRelease: (() => void) | undefined;
  private size = 0;
  private count = 0;

  constructor(
    private readonly shelf: Shelf,
    private readonly capacity: number,
  ) {}

  /** Keeps the file stored while `use` runs. */
  async holding<Outcome>(file: JobFile, use: (field: string) => Promise<Outcome>): Promise<Outcome> {
    const entry = this.entries.get(file.key) ?? { field: String(++this.count), users: 0, size: 0 };
    this.entries.delete(file.key);
    this.entries.set(file.key, entry);
    entry.users++;
    try {
      if (!entry.stored) {
        // In turn, so that only one file is in memory.
        entry.stored = this.uploads.then(() => this.upload(file, entry));
        this.uploads = entry.stored.catch(() => this.entries.delete(file.key));
      }
      await entry.stored;
      return await use(entry.field);
    } finally {
      entry.users--;
      this.onRelease?.();
    }
  }

  private async upload(file: JobFile, entry: Entry): Promise<void> {
    const bytes = await file.read();
    const size = Math.max(bytes.length, MIN_SIZE);
    while (this.size > 0 && this.size + size > this.capacity) await this.makeRoom();
    await this.shelf.put(entry.field, bytes);
    entry.size = size;
    this.size += size;
  }

  /** Removes a file that no job needs, or else waits for a job to end. */
  private async makeRoom(): Promise<unknown> {
    for (const [key, { field, users, size }] of this.entries) {
      if (users > 0 || size === 0) continue;
      this.entries.delete(key);
      this.size -= size;
      return this.shelf.remove(field);
    }
    return new Promise<void>((resolve) => {
      this.onRelease = resolve;
    });
  }
}
