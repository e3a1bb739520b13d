import { parseAst } from 'vite';

const compactMarkup = (text) => text.replace(/\s*\n\s*/g, ' ');

const compactStyles = (text) =>
  compactMarkup(text.replace(/\/\*.*?\*\//gs, ''))
    .replace(/ ?([{};]) ?/g, '$1')
    .replace(/([:,]) /g, '$1')
    .replaceAll(';}', '}');

const COMPACTORS = { html: compactMarkup, svg: compactMarkup, css: compactStyles };

function* literalParts(node) {
  const compact = node.type === 'TaggedTemplateExpression' && COMPACTORS[node.tag.name];
  if (compact) yield* node.quasi.quasis.map(({ start, end }) => ({ start, end, compact }));
  for (const child of Object.values(node)) if (child && typeof child === 'object') yield* literalParts(child);
}

/** A Vite plugin that takes the indentation out of Lit's templates, which a minifier must leave alone. */
export const compactTemplates = () => ({
  name: 'compact-templates',
  apply: 'build',
  transform: {
    filter: { id: /\/components\/.*\.ts$/ },
    handler(code) {
      const parts = [...literalParts(parseAst(code))].sort((a, b) => b.start - a.start);
      return parts.reduce(
        (text, { start, end, compact }) =>
          text.slice(0, start) + compact(text.slice(start, end)) + text.slice(end),
        code,
      );
    },
  },
});
