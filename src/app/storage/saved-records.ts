import { type RecordKind, StoredRecord, type WebStorage } from './stored-record.ts';

/** The records in the browser's storage. Each has its own key, so that damage to one loses nothing of the others. */
export class SavedRecords {
  private readonly opened = new Map<RecordKind<object>, StoredRecord<object>>();
  private readonly storage: () => WebStorage;
  private readonly notify: (message: string) => void;

  /** `storage` is a function because even asking for the browser's storage can throw. */
  constructor(storage: () => WebStorage, notify: (message: string) => void) {
    this.storage = storage;
    this.notify = notify;
  }

  /** Reads a record the first time that it is asked for. Everyone who opens it shares it. */
  open<T extends object>(kind: RecordKind<T>): StoredRecord<T> {
    const record = this.opened.get(kind) ?? new StoredRecord<object>(kind, this.storage, this.notify);
    this.opened.set(kind, record);
    return record as unknown as StoredRecord<T>;
  }
}
