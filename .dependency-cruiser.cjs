// The one-way order of imports that docs/architecture.md describes, lowest domain first.
const LIB = [
  "core",
  "platform",
  "access",
  "caseload",
  "casework",
  "partners",
  "files",
  "reports",
  "admin",
  "entry",
];
const COMPONENTS = [
  "ui",
  "shell",
  "caseload",
  "casework",
  "partners",
  "clients",
  "files",
  "reports",
  "admin",
];

function oneWay(root, domains) {
  const upward = domains.map((domain, at) => ({
    name: `${root}-${domain}-imports-only-lower-domains`,
    severity: "error",
    from: { path: `^${root}/${domain}/` },
    to: { path: `^${root}/`, pathNot: `^${root}/(${domains.slice(0, at + 1).join("|")})/` },
  }));
  // Without this, a new top-level folder could import anything.
  const outsideEveryDomain = {
    name: `${root}-has-only-its-domains`,
    severity: "error",
    from: { path: `^${root}/`, pathNot: `^${root}/(${domains.join("|")})/` },
    to: {},
  };
  return [...upward, outsideEveryDomain];
}

module.exports = {
  forbidden: [
    ...oneWay("lib", LIB),
    ...oneWay("components", COMPONENTS),
    {
      name: "no-folder-cycles",
      severity: "error",
      scope: "folder",
      from: {},
      to: { circular: true },
    },
  ],
  options: {
    tsConfig: { fileName: "tsconfig.json" },
    tsPreCompilationDeps: true, // Imports of types count too.
    includeOnly: "^(lib|components)/",
    exclude: "\\.test\\.tsx?$|^lib/generated/",
  },
};
