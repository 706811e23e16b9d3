// The report's scripts run as they are in a browser, with no build.
const names = "document Blob ResizeObserver URL XMLSerializer setInterval clearInterval".split(" ");

export default [
  {
    files: ["platform/report/src/main/**/*.js"],
    languageOptions: { sourceType: "script", globals: Object.fromEntries(names.map((name) => [name, "readonly"])) },
    rules: { "no-undef": "error", "no-unused-vars": "error", "prefer-const": "error", eqeqeq: "error" },
  },
];
