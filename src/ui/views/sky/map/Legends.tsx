import type { ReactElement } from 'react';
import { legendTitle, type Legend } from '../../../../engine/figure/colour-scale';
import type { Key } from '../../../../engine/figure/legend';
import type { SkyMapText } from './text';
import './sky-map.css';

export function ColourBar({ legend, text }: { legend: Legend; text: SkyMapText }): ReactElement {
  const { colours, ticks, name } = legend.scale;
  const stops = colours.filter((_, level) => level % 15 === 0).join();
  return (
    <div className="sky-map-legend">
      <div className="sky-map-legend-title" title={legendTitle(legend)}>
        {legendTitle(legend)}
        {name !== 'linear' && <span> · {text[name]}</span>}
      </div>
      <div className="sky-map-bar" style={{ background: `linear-gradient(to right, ${stops})` }} />
      <div className="sky-map-ticks">
        {ticks.map((tick, i) => (
          <span key={i} style={{ left: `${100 * tick.at}%` }}>
            {tick.text}
          </span>
        ))}
      </div>
    </div>
  );
}

/** Dots that stand for a size are drawn smaller by `shrink`, in the same room, so that no line breaks anew. */
export function Keys({ keys, shrink }: { keys: Key[]; shrink?: number }): ReactElement | null {
  if (keys.length === 0) return null;
  return (
    <ul className="sky-map-keys">
      {keys.map(({ label, colour, mark, radius }, i) => (
        <li key={i}>
          <i
            data-mark={mark}
            style={{ color: colour, borderWidth: radius, scale: radius && shrink }}
          />
          {label}
        </li>
      ))}
    </ul>
  );
}
