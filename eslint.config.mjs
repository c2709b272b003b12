import nextCoreWebVitals from "eslint-config-next/core-web-vitals";
import nextTypescript from "eslint-config-next/typescript";
import { defineConfig, globalIgnores } from "eslint/config";

const TESTS = ["**/*.test.{ts,tsx}", "test/**", "e2e/**"];

const SCREENS = {
  regex: "^(@/|(\\.\\./)+)(app|components)/",
  message: "Imports point from the screens to lib/, never back.",
};
const DATABASE = {
  regex: "(^|/)platform/database$|^pg$",
  message: "Call a use case in lib/: that is where permission and scope are checked.",
};
const FRAMEWORKS = {
  regex: "^(@prisma/|(prisma|pg|next|react)($|[/-])|graphile-worker$|server-only$)",
  message: "A pure module knows nothing of the database or the web.",
};

function forbidImports(...patterns) {
  return { "no-restricted-imports": ["error", { patterns }] };
}

export default defineConfig([
  globalIgnores([".next/", "dist/", "lib/generated/", "test-results/", "playwright-report/"]),
  nextCoreWebVitals,
  nextTypescript,
  { rules: { "no-dupe-keys": "error" } },
  {
    files: ["**/*.{ts,tsx}"],
    rules: {
      "@typescript-eslint/no-explicit-any": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  { files: ["app/**", "components/**"], ignores: TESTS, rules: forbidImports(DATABASE) },
  { files: ["lib/**"], rules: forbidImports(SCREENS) },
  {
    files: ["lib/core/**"],
    ignores: TESTS,
    rules: {
      ...forbidImports(SCREENS, FRAMEWORKS),
      "import/no-restricted-paths": [
        "error",
        {
          basePath: import.meta.dirname,
          zones: [
            {
              target: "lib",
              from: "lib",
              except: ["core"],
              message: "A pure module imports only other pure modules.",
            },
          ],
        },
      ],
      "no-restricted-syntax": [
        "error",
        ...[
          "MemberExpression[object.name='Date'][property.name='now']",
          "MemberExpression[object.name='Temporal'][property.name='Now']",
          "NewExpression[callee.name='Date'][arguments.length=0]",
        ].map((selector) => ({ selector, message: "A pure module is given the date." })),
      ],
    },
  },
  {
    files: TESTS,
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/explicit-function-return-type": "off",
    },
  },
  // Playwright's fixtures call a function named `use`, which is not React's.
  { files: ["e2e/**"], rules: { "react-hooks/rules-of-hooks": "off" } },
]);
