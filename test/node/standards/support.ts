import { evaluate, prepare } from '../../../worker/functions/index.ts';
import data from '../../data/standards/transcriptions.json';

export const printed = (id: string): any => (data.tables as any)[id].data;
export const number = (name: string, ...args: any[]) => evaluate(name, ...args) as number;
export const rows = (name: string, ...args: any[]) => (evaluate(name, ...args) as any[][]).slice(1);
export const warnings = (name: string, ...args: any[]) =>
  prepare(name, args)
    .run()
    .messages.filter(({ level }) => level === 'warning')
    .map(({ message }) => message)
    .join('\n');
