import { esi } from '../../sky/esi';
import type { Frame } from '../../sky/frame-names';
import { type Column, floatColumn } from '../../table/column';
import { cellsOf } from '../../table/values';
import { floatFunction } from '../vectors';
import type { Implementation } from './implementation';

function frameOf(constant: Column): Frame {
  return cellsOf(constant)[0] as Frame;
}

export const SKY: Record<string, Implementation> = {
  sky_lon: ([frame], _type, scope) => floatColumn(scope.sky(frameOf(frame)).lonDeg),
  sky_lat: ([frame], _type, scope) => floatColumn(scope.sky(frameOf(frame)).latDeg),
  esi: floatFunction(esi),
};
