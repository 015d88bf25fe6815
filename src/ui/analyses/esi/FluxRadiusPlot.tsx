import { line, range } from 'd3';
import { type ReactElement, type SVGProps, useId } from 'react';
import type { EsiRanking, Planet } from '../../../engine/analyses/esi';
import { Plot, type PlotArea } from '../../kit/Plot';
import { useText } from '../../kit/text';
import { esiMessages } from './messages';

const FLUXES = [0.1, 20] as const;
const RADII = [0.22, 6] as const;
const LEVELS = [0.6, 0.7, 0.8, 0.9];
/** Towards small, dimly lit planets, of which few are known to hide the labels. */
const LABEL_ANGLE = -2.45;

/** In u = (S-1)/(S+1) and v = (R-1)/(R+1), a line of equal ESI is a circle around Earth. */
function contour(level: number, angle: number): { flux: number; radius: number } {
  const distance = Math.SQRT2 * (1 - level);
  const [flux, radius] = [Math.cos(angle), Math.sin(angle)].map(
    (part) => (1 + distance * part) / (1 - distance * part),
  );
  return { flux, radius };
}

function Contours({ x, y }: PlotArea): ReactElement[] {
  return LEVELS.map((level) => {
    const points = range(0, 2 * Math.PI + 0.05, 0.05).map((angle) => contour(level, angle));
    const at = contour(level, LABEL_ANGLE);
    return (
      <g key={level}>
        <path
          className="esi-contour"
          d={line()(points.map(({ flux, radius }): [number, number] => [x(flux), y(radius)])) ?? ''}
        />
        <text className="esi-level" x={x(at.flux)} y={y(at.radius)} dy="0.35em" textAnchor="middle">
          {level}
        </text>
      </g>
    );
  });
}

interface PlotProps {
  ranking: EsiRanking;
  chosen?: Planet;
  onChoose(planet: Planet): void;
}

const labelPlace = (isLeft: boolean): SVGProps<SVGTextElement> =>
  isLeft ? { x: '-0.8em', dy: '-0.3em', textAnchor: 'end' } : { x: '0.7em', dy: '1.1em' };

export function FluxRadiusPlot({
  ranking: { ranked, others },
  chosen,
  onChoose,
}: PlotProps): ReactElement {
  const words = useText(esiMessages);
  const clip = useId();
  return (
    <Plot
      label={words.plot}
      heightRem={17}
      x={{ kind: 'log', domain: FLUXES, label: words.flux }}
      y={{ kind: 'log', domain: RADII, label: words.radius }}
    >
      {(area) => {
        const { x, y, width, height } = area;
        const dots = (planets: Planet[]): string =>
          planets
            .map(({ flux, radius }) => `M${x(flux).toFixed(1)},${y(radius).toFixed(1)}h0`)
            .join('');
        // The two labels face away from each other, unless the planet's would leave the plot.
        const isLeft = chosen !== undefined && chosen.flux < 1 && chosen.flux > 0.5;
        return (
          <>
            <clipPath id={clip}>
              <rect width={width} height={height} />
            </clipPath>
            <g clipPath={`url(#${clip})`}>
              <path className="esi-others" d={dots(others)} />
              <Contours {...area} />
              {ranked.slice(0, 1000).map((planet) => (
                <circle
                  key={planet.name}
                  className="esi-planet"
                  cx={x(planet.flux)}
                  cy={y(planet.radius)}
                  r="0.25em"
                  onClick={() => onChoose(planet)}
                >
                  <title>{`${planet.name}: ${planet.esi.toFixed(3)}`}</title>
                </circle>
              ))}
            </g>
            <g className="esi-earth" transform={`translate(${x(1)},${y(1)})`}>
              <circle r="0.42em" />
              <path d="M-5,0H5M0,-5V5" />
              <text {...labelPlace(!isLeft)}>{words.earth}</text>
            </g>
            {chosen && (
              <g
                className="esi-chosen"
                transform={`translate(${x(chosen.flux)},${y(chosen.radius)})`}
              >
                <circle r="0.55em" />
                <text {...labelPlace(isLeft)}>{chosen.name}</text>
              </g>
            )}
          </>
        );
      }}
    </Plot>
  );
}
