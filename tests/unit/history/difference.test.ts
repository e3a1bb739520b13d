import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { differenceBetween, differenceSchema, withDifference } from '../../../src/history/difference.js';
import { changeBytes } from '../../../src/history/tree.js';
import { memoryEditor } from '../../support/memory-editor.js';

const small = fc.nat(3);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(small, fc.constant(null)),
    fc.array(small, { maxLength: 20, size: 'max' }),
    fc.uniqueArray(fc.record({ id: fc.nat(8), body: tie('value') }), { selector: ({ id }) => id }),
    fc.array(fc.record({ id: small })),
    fc.dictionary(fc.constantFrom('a', 'b', 'constructor', '__proto__'), tie('value')),
  ),
}));
const asJson = (given) => JSON.parse(JSON.stringify(given));

test('a difference, written as JSON and read back, turns any value into any other', () => {
  fc.assert(
    fc.property(value, value, (from, to) => {
      const difference = differenceBetween(from, to);
      if (difference) expect(v.is(differenceSchema, asJson(difference))).toBe(true);
      expect(asJson(difference ? withDifference(from, asJson(difference)) : from)).toEqual(asJson(to));
      expect(differenceBetween(to, asJson(to))).toBeUndefined();
    }),
    { numRuns: 1500 },
  );
});

const items = (...ids) => ids.map((id) => ({ id }));

test.each([
  ['an added item', items(1, 2), items(1, 3, 2), { ids: {}, place: [[1, { id: 3 }]] }],
  ['a removed item', items(1, 2, 3), items(1, 3), { ids: { 2: null } }],
  ['the one item that moved', items(1, 2, 3, 4), items(2, 3, 4, 1), { ids: {}, place: [[4, 1]] }],
  ['an altered number', [5, 5, 5, 5, 5], [5, 5, 6, 5, 5], { runs: [[2, 1, [6]]] }],
  ['a key that became undefined', { a: 1, b: 2 }, { a: 1, b: undefined }, { keys: { b: null } }],
])('a difference holds only %s', (_, from, to, expected) => {
  expect(differenceBetween(from, to)).toEqual(expected);
});

test('1,000 frames added one by one take under 1 MB of history', async () => {
  const editor = memoryEditor();
  for (let added = 0; added < 1000; added++) await runCommand(editor, 'add-frame');
  expect(headOf(editor).picture.frames).toHaveLength(1001);
  const { steps, changes } = editor.document.value.journal.held();
  expect(JSON.stringify([steps, [...changes]]).length).toBeLessThan(1e6);
  expect(changeBytes(changes.get(1000)) - changeBytes(changes.get(2))).toBeLessThan(30);
});
