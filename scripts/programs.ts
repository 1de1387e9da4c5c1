import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Browser } from 'playwright-core';

/** A program that some tests need and that npm does not install. */
export interface Program {
  name: string;
  /** The environment variable that gives its path, when it is somewhere unusual. */
  variable: string;
  commands: string[];
  /** Where Mac and Windows keep it, off the PATH. */
  places: string[];
}

const inProgramFiles = (path: string): string[] =>
  [process.env.ProgramFiles, process.env['ProgramFiles(x86)']].flatMap((base) => (base ? [join(base, path)] : []));

export const CHROMIUM: Program = {
  name: 'Chromium',
  variable: 'CHROMIUM_PATH',
  commands: ['chromium', 'chromium-browser', 'google-chrome'],
  places: [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...inProgramFiles('Google/Chrome/Application/chrome.exe'),
    ...inProgramFiles('Microsoft/Edge/Application/msedge.exe'),
  ],
};

export const LIBRE_OFFICE: Program = {
  name: 'LibreOffice',
  variable: 'LIBREOFFICE_PATH',
  commands: ['soffice', 'libreoffice'],
  places: [
    '/Applications/LibreOffice.app/Contents/MacOS/soffice',
    ...inProgramFiles('LibreOffice/program/soffice.exe'),
  ],
};

export function findProgram({ variable, commands, places }: Program): string | undefined {
  const given = process.env[variable];
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return (given ? [given] : [...onPath, ...places]).find((path) => existsSync(path));
}

export const notFound = ({ name, variable }: Program): string =>
  `${name} was not found: install it, or give its path in ${variable}.`;

function requireProgram(program: Program): string {
  const path = findProgram(program);
  if (!path) throw new Error(notFound(program));
  return path;
}

export const libreOfficePath = (): string => requireProgram(LIBRE_OFFICE);

export async function launchChromium(): Promise<Browser> {
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: requireProgram(CHROMIUM),
    args: [
      ...['--disable-gpu', '--disable-quic', '--no-first-run'],
      ...['--disable-background-networking', '--disable-component-update', '--disable-sync'],
      // Whatever a test forgets to serve itself cannot be fetched from elsewhere.
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  });
}
