const EFFECTS = new Set(['useEffect', 'useLayoutEffect', 'useInsertionEffect']);
const CLEANUPS = new Set(['ArrowFunctionExpression', 'FunctionExpression', 'Identifier']);

const isFunction = (node) => node.type.endsWith('FunctionExpression') || node.type === 'FunctionDeclaration';

/** React takes what an effect or a ref callback returns for its cleanup, and calls it. */
function returnsToReact({ parent }) {
  if (parent.type === 'CallExpression') return EFFECTS.has(parent.callee.name);
  return parent.type === 'JSXExpressionContainer' && parent.parent.name?.name === 'ref';
}

/** Types cannot catch this: `scrollIntoView` is declared void, and returns a promise in newer browsers. */
export const effectCleanup = {
  create(context) {
    function check(owner, returned) {
      if (!returned || CLEANUPS.has(returned.type) || !returnsToReact(owner)) return;
      context.report({
        node: returned,
        message: 'React calls this value as a cleanup. Return nothing, a function, or the name of one.',
      });
    }
    return {
      ArrowFunctionExpression(node) {
        if (node.body.type !== 'BlockStatement') check(node, node.body);
      },
      ReturnStatement(node) {
        let owner = node.parent;
        while (!isFunction(owner)) owner = owner.parent;
        check(owner, node.argument);
      },
    };
  },
};
