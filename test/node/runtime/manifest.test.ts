import { readFileSync } from 'node:fs';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { describe, expect, it } from 'vitest';
import { excelMetadata } from '../../../scripts/build/metadata.ts';
import { helpPage } from '../../../scripts/reference/html.ts';
import { referencePage } from '../../../scripts/reference/markdown.ts';
import { describeFunctions, VERSION } from '../../../worker/functions/index.ts';

interface Element {
  tag: string;
  attributes: Record<string, string>;
  children: Element[];
  text?: string;
}

function elementsOf(nodes: any[]): Element[] {
  return nodes.flatMap(({ ':@': attributes = {}, ...node }) => {
    const [[tag, content]] = Object.entries<any>(node);
    return tag === '#text' ? [] : [{ tag, attributes, children: elementsOf(content), text: content[0]?.['#text'] }];
  });
}

const xml = readFileSync('manifest.xml', 'utf8');
const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  ignoreDeclaration: true,
});
const flatten = (element: Element): Element[] => [element, ...element.children.flatMap(flatten)];
const elements = elementsOf(parser.parse(xml)).flatMap(flatten);
const all = (tag: string) => elements.filter((element) => element.tag === tag);
const childTags = (tag: string) => all(tag)[0].children.map((child) => child.tag);
const valuesOf = (element: Element) =>
  flatten(element)
    .map(({ attributes }) => attributes.DefaultValue ?? attributes.Value)
    .filter(Boolean);

describe('manifest.xml', () => {
  it('is well formed, with an id and a version', () => {
    expect(XMLValidator.validate(xml)).toBe(true);
    expect(all('Id')[0].text).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
    expect(all('Version')[0].text).toMatch(/^[1-9]\d*(\.\d+){3}$/);
  });

  it("keeps the schema's order", () => {
    expect(childTags('OfficeApp').join(' ')).toBe(
      'Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides',
    );
    expect(childTags('DesktopFormFactor')).toEqual(['GetStarted', 'FunctionFile', 'ExtensionPoint']);
    expect(childTags('Control')).toEqual(['Label', 'Supertip', 'Icon', 'Action']);
    expect(childTags('Resources')).toEqual(['bt:Images', 'bt:Urls', 'bt:ShortStrings', 'bt:LongStrings']);
  });

  it('defines the resources that it uses, and no others', () => {
    const defined = flatten(all('Resources')[0]).flatMap(({ attributes }) => attributes.id ?? []);
    const used = new Set(elements.flatMap(({ attributes }) => attributes.resid ?? []));
    expect(defined.sort()).toEqual([...used].sort());
    for (const id of defined) expect(id.length).toBeLessThanOrEqual(32);
  });

  it('runs the functions, the button and the pane in one long-lived page', () => {
    const users = [all('Runtime')[0], all('FunctionFile')[0], all('Page')[0].children[0], all('Action')[0].children[0]];
    expect(new Set(users.map(({ attributes }) => attributes.resid)).size).toBe(1);
    expect(all('Runtime')[0].attributes.lifetime).toBe('long');
  });

  it('has https addresses, and texts within their lengths', () => {
    for (const url of [...all('bt:Url'), ...all('bt:Image')].flatMap(valuesOf))
      expect(url).toMatch(/^https:\/\/localhost:8787\//);
    for (const text of all('bt:ShortStrings')[0].children.flatMap(valuesOf))
      expect(text.length).toBeLessThanOrEqual(125);
    for (const text of all('bt:LongStrings')[0].children.flatMap(valuesOf))
      expect(text.length).toBeLessThanOrEqual(250);
  });
});

describe.each(['en', 'pt'] as const)('in %s', (language) => {
  const { functions } = excelMetadata(language) as any;

  it('functions.json holds every function, under a name and with texts that Excel takes', () => {
    expect(functions.map(({ id }: any) => id)).toEqual(describeFunctions().map(({ name }) => name));
    for (const { id, description, parameters, options } of functions) {
      expect(id).toMatch(/^[A-Z][A-Z\d_]{2,127}$/);
      expect(id).not.toMatch(/^[A-Z]{1,3}\d+$/);
      for (const text of [description, ...parameters.map((parameter: any) => parameter.description)])
        expect(text).toMatch(/\p{L}/u);
      const names = parameters.map(({ name }: any) => name);
      expect([...new Set(names)]).toEqual(names);
      for (const name of names) expect(name).toMatch(/^\p{L}[\p{L}\d_]{0,127}$/u);
      expect(parameters.map(({ optional }: any) => Number(optional)).join(''), id).toMatch(/^0*1+$/);
      expect([{ stream: true }, { cancelable: true }]).toContainEqual(options);
    }
  });

  it("the help page has the heading that each function's link leads to", () => {
    const page = helpPage(language);
    for (const { helpUrl } of functions) expect(page).toContain(`<h2 id="${new URL(helpUrl).hash.slice(1)}">`);
  });
});

it('docs/functions.md is current: `npm run docs` writes it', () => {
  expect(readFileSync('docs/functions.md', 'utf8') === referencePage()).toBe(true);
});

it('the package has the version that answers carry', () => {
  expect(JSON.parse(readFileSync('package.json', 'utf8')).version).toBe(VERSION);
});
