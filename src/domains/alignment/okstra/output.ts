import { decimal, type XmlOutput } from '../../../public/core.js';
import { KEYS } from './keys.js';

/** The building blocks of OKSTRA, as each major version spells them. Ids are the class and a suffix. */
export class OkstraOutput {
  private readonly usedKeys = new Set<keyof typeof KEYS>();

  constructor(
    readonly xml: XmlOutput,
    readonly version: 1 | 2,
  ) {}

  object(type: string, id: string, content: () => void): void {
    this.xml.element(this.version === 1 ? 'okstra:okstraObjekt' : 'gml:featureMember', {}, () =>
      this.xml.element(`okstra:${type}`, { 'gml:id': `${type}_${id}` }, content),
    );
  }

  /** A property that holds a value of a data type, in place. */
  inline(property: string, type: string, content: () => void): void {
    this.xml.element(`okstra:${property}`, {}, () => this.xml.element(`okstra:${type}`, {}, content));
  }

  value(property: string, value: string | number, uom?: string): void {
    this.xml.leaf(`okstra:${property}`, value, { uom });
  }

  link(property: string, type: string, id: string): void {
    this.xml.leaf(`okstra:${property}`, undefined, { Objektklasse: type, 'xlink:href': `#${type}_${id}` });
  }

  key(property: string, key: keyof typeof KEYS): void {
    const [table, code] = KEYS[key];
    if (this.version === 2) return this.value(property, `${code}`);
    this.usedKeys.add(key);
    this.xml.leaf(`okstra:${property}`, undefined, { 'xlink:href': `#${table}.${code}` });
  }

  point(id: string, coordinates: readonly number[]): void {
    const { xml } = this;
    xml.element(this.version === 1 ? 'okstra:dargestellt_von_Punkt' : 'okstra:Punktgeometrie', {}, () =>
      xml.element('gml:Point', { 'gml:id': `Point_${id}` }, () => this.position('gml:pos', coordinates)),
    );
  }

  position(name: string, coordinates: readonly number[]): void {
    const srsDimension = this.version === 2 ? coordinates.length : undefined;
    this.xml.leaf(name, coordinates.map(decimal).join(' '), { srsDimension });
  }

  /** The entries that the keys of a 1.x file link to. */
  keyTables(): void {
    for (const key of this.usedKeys) {
      const [table, code, text] = KEYS[key];
      this.xml.element('okstra:okstraKeyValue', {}, () =>
        this.xml.element(`okstra:${table}`, { id: `${table}.${code}` }, () => {
          this.value('Kennung', code);
          this.value('Langtext', text);
        }),
      );
    }
  }
}
