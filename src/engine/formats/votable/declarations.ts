/** The attributes of an element, with names in lower case. */
export type Attributes = Partial<Record<string, string>>;

export interface FieldElement {
  attributes: Attributes;
  description?: string;
  /** From VALUES: the text of the value that stands for null. */
  nullValue?: string;
  /** From LINK: Skysift's own record of the column. */
  record?: string;
}

export interface TableElement {
  /** From 1, in the order of the document. */
  number: number;
  attributes: Attributes;
  fields: FieldElement[];
  /** The numbers of the RESOURCE elements around it, the outermost first. */
  resources: number[];
  /** The element that holds the rows. */
  serialization?: 'TABLEDATA' | 'BINARY' | 'BINARY2' | 'FITS';
  /** The attributes of FITS and STREAM. */
  stream?: Attributes;
}

export interface SystemElement {
  kind: 'COOSYS' | 'TIMESYS';
  attributes: Attributes;
  /** The number of the RESOURCE that it is in, if any. */
  resource?: number;
}

export interface ParamElement extends Pick<SystemElement, 'attributes' | 'resource'> {
  /** The number of the TABLE that it is in, if any. */
  table?: number;
}

/** What a service said about the query, in the terms of QUERY_STATUS. */
export interface Status {
  value: string;
  text: string;
}

/** What a VOTable declares, as far as it has been read. */
export interface Declarations {
  tables: TableElement[];
  /** The file says that astropy wrote it. */
  byAstropy?: boolean;
  systems: SystemElement[];
  params: ParamElement[];
  /** For the ID of a GROUP or of a field in one: the IDs that it refers to through groups. */
  refs: Map<string, string[]>;
  statuses: Status[];
}

export function noDeclarations(): Declarations {
  return { tables: [], systems: [], params: [], refs: new Map(), statuses: [] };
}

export interface TextRow {
  line: number;
  cells: string[];
  /** Indexes of the cells that are in base64. */
  encoded?: number[];
}

/** Some of a table's data: rows of TABLEDATA, or base64 text of a STREAM. */
export interface Piece {
  table: TableElement;
  rows: TextRow[];
  base64: string;
}
