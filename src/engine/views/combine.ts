import { z } from 'zod';
import { analysis } from '../analyses/combine';
import { combineMessages } from './combine/messages';
import { healpixMapSchema, type SkyData } from './map/data';
import { skyLook, type SkySpec } from './map/look';
import { skyRemarks } from './map/remarks';
import { skyAspect, skyScene } from './map/scene';
import { defineView, type ViewSpec } from './shared/view-kind';

const count = z.int().min(0);
const data = z.object({
  map: healpixMapSchema,
  /** The names of the two tables. */
  first: z.string(),
  second: z.string(),
  /** The pixels that were left blank, by the reason. */
  blanks: z.object({ inFirst: count, inSecond: count, byZero: count, masked: count }),
});

type Data = z.output<typeof data>;

function asSky({ map }: Data, spec: ViewSpec<unknown, SkySpec['look']>): [SkyData, SkySpec] {
  return [
    { map, rows: 0, offSky: 0 },
    { ...spec, params: { value: map.label } },
  ];
}

/** The map that two others make. */
export const view = defineView({
  analysis,
  look: skyLook,
  data,
  async gather({ id, params, with: other }, { source }) {
    const asked = { ...params, forDisplay: true };
    const { map, blanks } = await source.run(analysis, asked, { id, with: other });
    return { map, blanks, first: source.name, second: source.other(other as string)?.name ?? '' };
  },
  scene: (given, spec, canvas) => skyScene(...asSky(given, spec), canvas),
  aspect: (given, spec) => skyAspect(...asSky(given, spec)),
  title: (_view, language) => combineMessages[language].title,
  remarks(given, spec, language) {
    const words = combineMessages[language];
    const { op, invert } = spec.params;
    const blanks = Object.entries(given.blanks)
      .filter(([, pixels]) => pixels > 0)
      .map(([why, pixels]) =>
        words.blanks[why as keyof Data['blanks']](pixels.toLocaleString(language)),
      );
    return [
      words.made[invert ? 'inverse' : op](given.first, given.second),
      ...skyRemarks(...asSky(given, spec), language),
      ...blanks,
    ].map((remark) => `${remark}.`);
  },
});
