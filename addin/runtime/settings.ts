import type { Language } from '../../worker/functions/index.ts';
import { CallError } from './call-error.ts';
import type { Settings } from './types.ts';

const STORAGE_KEY = 'estai.settings';
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

export type SettingsStorage = Pick<Storage, 'getItem' | 'setItem'>;

function checkedAddress(address: string, language: Language): string {
  if (address === '') return '';
  let url: URL | undefined;
  try {
    url = new URL(address.includes('://') ? address : `https://${address}`);
  } catch {
    // Refused below, in the same words as any other unusable address.
  }
  if (url?.protocol === 'https:' || (url?.protocol === 'http:' && LOOPBACK.test(url.hostname))) return url.origin;
  const message = {
    en: `"${address}" is not a Worker's address. Give one such as https://estai.example.com; http serves only for this computer.`,
    pt: `"${address}" não é o endereço de um Worker. Dê um como https://estai.example.com; http só vale para este computador.`,
  };
  throw new CallError({ code: 'address', message: message[language] });
}

function checkedKey(key: string, language: Language): string {
  if (/^[!-~]*$/.test(key)) return key;
  const message = {
    en: 'A key has no spaces or accents. Paste it again.',
    pt: 'Uma chave não tem espaços nem acentos. Cole-a de novo.',
  };
  throw new CallError({ code: 'key', message: message[language] });
}

/** Reads the storage each time, so that "never send my data" holds at once in every open workbook. */
export class SettingsStore {
  private current: Settings = { address: '', key: '', localOnly: false };

  constructor(
    private readonly language: Language,
    private storage?: SettingsStorage,
  ) {}

  read(): Settings {
    try {
      const { address, key, localOnly } = JSON.parse(this.storage?.getItem(STORAGE_KEY) ?? '{}') as Partial<Settings>;
      if (typeof address === 'string' && typeof key === 'string' && typeof localOnly === 'boolean') {
        this.current = { address, key, localOnly };
      }
    } catch {
      // The user's choice cannot be read, so nothing is sent until it is made again.
      this.current = { ...this.current, localOnly: true };
    }
    return { ...this.current };
  }

  change(change: Partial<Settings>): void {
    const before = this.read();
    this.current = {
      address: checkedAddress((change.address ?? before.address).trim(), this.language),
      key: checkedKey((change.key ?? before.key).trim(), this.language),
      localOnly: change.localOnly ?? before.localOnly,
    };
    try {
      this.storage?.setItem(STORAGE_KEY, JSON.stringify(this.current));
    } catch {
      // A full or forbidden storage must not bring the old settings back.
      this.storage = undefined;
    }
  }
}
