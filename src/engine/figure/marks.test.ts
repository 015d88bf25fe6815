import { readFileSync } from 'node:fs';
import { jsPDF } from 'jspdf';
import { expect, test } from 'vitest';
import { INTER_WIDTHS } from './inter-widths';
import { fitText, textWidth, wrapText } from './marks';

test('text is as wide as the font sets it', () => {
  const file = 'node_modules/@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf';
  const font = (jsPDF.API as any).TTFFont.open(new Uint8Array(readFileSync(file)));
  for (const character of `${Object.values(INTER_WIDTHS).join('')}éñÉçü`) {
    const width = font.widthOfGlyph(font.characterToGlyph(character.charCodeAt(0)));
    expect(Math.abs(textWidth(character, 1000) - width), character).toBeLessThanOrEqual(6);
  }
});

test('text is cut or wrapped to its room, and wrapping loses nothing', () => {
  expect(fitText('Radial velocity', 10, 100)).toBe('Radial velocity');
  expect(fitText('Radial velocity', 10, 42)).toBe('Radial…');
  const text = `Rows where ${'parallax_over_error_'.repeat(4)} > 5 and more`;
  const lines = wrapText(text, 10, 120);
  expect(Math.max(...lines.map((line) => textWidth(line, 10)))).toBeLessThanOrEqual(120);
  expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
});
