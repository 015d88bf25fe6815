import type { InputError } from '../../errors';
import { LIMITS } from '../../limits';
import { countText } from '../../notice';
import { PRIVATE_KEY } from '../private-metadata';
import type {
  Attributes,
  Declarations,
  Piece,
  Status,
  TableElement,
  TextRow,
} from './declarations';

/** Cone searches report in an INFO called Error, and VizieR in one called Warning. */
function statusOf({ name, id, value = '' }: Attributes): Status | undefined {
  const about = (name ?? id)?.toUpperCase();
  if (about === 'QUERY_STATUS') return { value: value.toUpperCase(), text: '' };
  if (about === 'ERROR') return { value: 'ERROR', text: value };
  const cut = about === 'WARNING' && value.includes('truncated result');
  return cut ? { value: 'OVERFLOW', text: value } : undefined;
}

/** Follows the elements of a VOTable: it fills in `declared`, and gathers data in `pieces`. */
export class ElementFollower {
  readonly path: string[] = [];
  readonly pieces: Piece[] = [];
  private table?: TableElement;
  private row: TextRow = { line: 0, cells: [] };
  private content = '';
  private status?: Status;
  private resourceCount = 0;
  private readonly resources: number[] = [];
  /** For each open GROUP or COOSYS, the ID that it gives the fields that it lists. */
  private readonly groupRefs: (string | undefined)[] = [];
  private readonly nullsById = new Map<string, string | undefined>();

  constructor(
    private readonly declared: Declarations,
    private readonly refuse: (cause: string, remedy: string) => InputError,
  ) {}

  open(name: string, attributes: Attributes, line: number): void {
    const parent = this.path.at(-1);
    if (this.path.push(name) > LIMITS.documentDepth) {
      const cause = `Elements are nested more than ${LIMITS.documentDepth} deep.`;
      throw this.refuse(cause, 'No VOTable needs that: check where the file came from.');
    }
    if (parent === undefined && name !== 'VOTABLE') {
      const cause = `This XML is not a VOTable: its root element is <${name}>.`;
      throw this.refuse(cause, 'Save the table as VOTable, FITS or CSV.');
    }
    // Markup inside a cell or a description adds to its text.
    if (parent !== 'TD' && parent !== 'DESCRIPTION') this.content = '';
    if (name === 'TD') {
      if (attributes.encoding === 'base64') (this.row.encoded ??= []).push(this.row.cells.length);
    } else if (name === 'TR') {
      this.row = { line, cells: [] };
    } else {
      this.declare(name, attributes, parent);
    }
  }

  text(text: string): void {
    if (this.path.at(-1) === 'STREAM' && this.table) {
      if (/\S/.test(text)) this.pieceOf(this.table).base64 += text;
    } else {
      this.content += text;
      if (this.content.length > LIMITS.lineBytes) throw this.tooLong();
    }
  }

  close(): void {
    const name = this.path.pop();
    const { table, row } = this;
    if (name === 'TD') {
      this.checkColumns(row.cells.push(this.content));
    } else if (name === 'TR' && table) {
      this.pieceOf(table).rows.push(row);
    } else if (name === 'DESCRIPTION' && this.path.at(-1) === 'FIELD') {
      const field = table?.fields.at(-1);
      if (field) field.description = this.content.replace(/\s+/g, ' ').trim() || undefined;
    } else if (name === 'INFO' && this.status !== undefined) {
      this.declared.statuses.push({
        ...this.status,
        text: this.status.text || this.content.trim(),
      });
    } else if (name === 'TABLE') {
      this.table = undefined;
    } else if (name === 'RESOURCE') {
      this.resources.pop();
    } else if (name === 'GROUP' || name === 'COOSYS') {
      this.groupRefs.pop();
    }
  }

  tooLong(): InputError {
    return this.refuse(
      `One cell or tag is longer than the limit of ${LIMITS.lineBytes / 2 ** 20} MiB.`,
      'Check the file for a tag or a quote that is never closed.',
    );
  }

  private checkColumns(count: number): void {
    if (count <= LIMITS.columns) return;
    throw this.refuse(
      `A table has more than ${countText(LIMITS.columns)} columns.`,
      'Save fewer columns.',
    );
  }

  private pieceOf(table: TableElement): Piece {
    if (this.pieces.at(-1)?.table !== table) this.pieces.push({ table, rows: [], base64: '' });
    return this.pieces[this.pieces.length - 1];
  }

  private declare(name: string, attributes: Attributes, parent?: string): void {
    const { tables } = this.declared;
    const { id, ref } = attributes;
    if (name === 'TABLE') {
      const model = ref ? tables.find((table) => table.attributes.id === ref) : undefined;
      this.table = {
        number: tables.length + 1,
        attributes,
        fields: model?.fields ?? [],
        resources: [...this.resources],
      };
      tables.push(this.table);
    } else if (name === 'RESOURCE') {
      this.resources.push(++this.resourceCount);
    } else if (/^(COOSYS|TIMESYS|GROUP|FIELDref)$/.test(name)) {
      this.declareSystem(name, attributes);
    } else if (name === 'PARAM') {
      const [table, resource] = [this.table?.number, this.resources.at(-1)];
      this.declared.params.push({ attributes, table, resource });
    } else if (name === 'LINK') {
      const field = parent === 'FIELD' && this.table?.fields.at(-1);
      if (field && attributes.title === PRIVATE_KEY) field.record = attributes.value;
    } else if (name === 'INFO') {
      this.status = statusOf(attributes);
    } else if (name === 'VALUES') {
      const nullValue = attributes.null ?? (ref && this.nullsById.get(ref));
      if (id) this.nullsById.set(id, nullValue);
      const field = parent === 'FIELD' && this.table?.fields.at(-1);
      if (field) field.nullValue = nullValue?.trim() || undefined;
    } else if (this.table) {
      this.declareInTable(this.table, name, attributes);
    }
  }

  /** The systems, and the elements that tie fields to them. */
  private declareSystem(name: string, attributes: Attributes): void {
    const { systems, refs } = this.declared;
    const { id, ref } = attributes;
    if (name === 'COOSYS' || name === 'TIMESYS') {
      systems.push({ kind: name, attributes, resource: this.resources.at(-1) });
    }
    if (name === 'COOSYS' || name === 'GROUP') this.groupRefs.push(name === 'GROUP' ? ref : id);
    const member = name === 'FIELDref' ? ref : name === 'GROUP' && id;
    if (!member) return;
    const targets = refs.get(member) ?? [];
    targets.push(...this.groupRefs.filter((one) => one !== undefined).reverse());
    refs.set(member, targets);
  }

  private declareInTable(table: TableElement, name: string, attributes: Attributes): void {
    if (name === 'FIELD') {
      // The fields may be those of the table that this one refers to.
      if (table.attributes.ref) table.fields = [...table.fields];
      this.checkColumns(table.fields.push({ attributes }));
    }
    if (name === 'TABLEDATA' || name === 'BINARY' || name === 'BINARY2' || name === 'FITS') {
      table.serialization = name;
    }
    if (name === 'FITS' || name === 'STREAM') table.stream = { ...table.stream, ...attributes };
  }
}
