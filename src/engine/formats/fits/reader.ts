import type { InputFile } from '../../bytes';
import { LIMITS } from '../../limits';
import { countText, type Notice } from '../../notice';
import { uniqueNames } from '../../table/names';
import { compose, type ComposedPlan, decodeComposed } from '../composed';
import type { Decoded, DecodeRequest, OpenContext, OpenedFile, Reader } from '../reader';
import { describeChoice } from '../table-choice';
import { chunksOf, type FitsPart } from './chunks';
import { declarationsOf } from './declarations';
import { decodeRows } from './decode-rows';
import { chooseHdu, listHdus, tableChoices } from './hdus';
import { type Header, hduError, textOf } from './header';
import {
  claimsPixels,
  decodePixels,
  describePixels,
  healpixFrame,
  isSpaceMoc,
  otherMocAxes,
  type PixelLayout,
  pixelLayoutOf,
} from './healpix-table';
import { fieldsOf, layoutOf, type RowLayout } from './layout';

export interface FitsPlan extends RowLayout, ComposedPlan {
  /** Of a table: the name of each stored column, which a long one has only in part. */
  storedNames?: string[];
  /** Set for a HEALPix map, whose rows are then the pixels and not the rows in the file. */
  pixels?: PixelLayout;
}

async function openTable(
  file: InputFile,
  [header, primary]: [Header, Header],
  layout: RowLayout,
  { chunkBytes }: OpenContext,
): Promise<Omit<OpenedFile<FitsPlan, FitsPart>, 'detected'>> {
  // Many files give the frame only in the primary header, and no INHERIT card.
  const headers = textOf(header, 'INHERIT') === 'F' ? [header] : [header, primary];
  const declared = fieldsOf(header, layout);
  const { names, notices } = uniqueNames(declared.map(({ name }) => name));
  const fields = declared.map((field, index) => ({ ...field, name: names[index] }));
  const axes = otherMocAxes(header);
  if (axes) {
    const message = `This is a MOC of ${axes}. Only a MOC of space alone can be drawn, so it is read as a table of its stored numbers.`;
    notices.push({ message });
  }
  const pixels = !axes && claimsPixels(header) ? pixelLayoutOf(header, layout) : undefined;
  if (typeof pixels === 'object') {
    const chunks = chunksOf(layout, chunkBytes, pixels.pixelsPerRow);
    const { frame, notices: ofFrame } = healpixFrame(headers);
    return {
      fields: describePixels(frame, fields, pixels),
      format: 'HEALPix FITS map',
      standsAlone: true,
      file,
      plan: { ...layout, pixels },
      chunks,
      notices: [...notices, ...ofFrame],
    };
  }
  if (pixels) notices.push({ message: `This HEALPix file is read as a table: ${pixels}.` });
  if (layout.rowBytes > LIMITS.lineBytes) {
    const cause = `A row has ${countText(layout.rowBytes)} bytes; the limit is ${countText(LIMITS.lineBytes)}.`;
    throw hduError(header, cause, 'Write the table with more, shorter rows.');
  }
  const { shown, system, notices: more } = await declarationsOf(headers, fields, layout);
  const stored = {
    format: textOf(header, 'XTENSION') === 'TABLE' ? 'FITS ASCII table' : 'FITS binary table',
    file,
    fields,
    plan: { ...layout, storedNames: names },
    chunks: chunksOf(layout, chunkBytes),
    system,
    notices: [...notices, ...more],
  };
  return compose(stored, shown);
}

async function decodeStored({
  file,
  plan,
  part,
  wanted: fields,
}: DecodeRequest<FitsPlan, FitsPart>): Promise<Decoded> {
  const wanted = fields.map(({ index, field }) => ({ index, name: field.name }));
  if (plan.pixels) return decodePixels(file, plan, plan.pixels, { part, wanted });
  return { rows: part.rows, ...(await decodeRows(file, plan, part, wanted)) };
}

export const reader: Reader = {
  async open(file, context) {
    const list = await listHdus(file);
    const hdu = chooseHdu(file.name, list, context.options.table);
    const layout = layoutOf(hdu);
    const opened = isSpaceMoc(hdu.header, layout)
      ? await (await import('./moc-reader')).openMoc(file, hdu.header, layout, context)
      : await openTable(file, [hdu.header, list.hdus[0].header], layout, context);
    const choice = describeChoice(tableChoices(list.hdus), String(layout.hdu), context.options);
    const laterFault: Notice[] = list.fault ? [{ message: list.fault.message }] : [];
    return { ...opened, ...choice, notices: [...choice.notices, ...opened.notices, ...laterFault] };
  },

  decode: (request: DecodeRequest<FitsPlan, FitsPart>) => decodeComposed(request, decodeStored),
};
