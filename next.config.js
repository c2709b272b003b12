/** @type {import("next").NextConfig} */
const config = {
  // Unless both agent settings are off, `next dev` writes files of its own into the project.
  agentRules: false,
  experimental: { agentUpgrade: false, authInterrupts: true, preloadEntriesOnStart: false },
  devIndicators: { position: "bottom-right" },
  poweredByHeader: false,
  // That is for the proxy in front, which does it at far less cost.
  compress: false,
  // Types are checked by CI. An agency's first start should not wait for them.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ["graphile-worker", "pg-copy-streams", "ssh2-sftp-client"],
  // Left to itself, Next takes any lock file in a folder above for the project's root.
  turbopack: { root: import.meta.dirname },
  allowedDevOrigins: ["127.0.0.1"],
  // Pages get their content security policy from proxy.ts.
  headers: async () => [
    {
      source: "/:path*",
      headers: [
        { key: "X-Frame-Options", value: "DENY" },
        { key: "X-Content-Type-Options", value: "nosniff" },
        { key: "Referrer-Policy", value: "no-referrer" },
        { key: "Strict-Transport-Security", value: "max-age=31536000" },
        { key: "Cross-Origin-Opener-Policy", value: "same-origin" },
        { key: "Cross-Origin-Resource-Policy", value: "same-origin" },
        { key: "Permissions-Policy", value: "camera=(), microphone=(), geolocation=()" },
      ],
    },
    { source: "/api/:path*", headers: [{ key: "Cache-Control", value: "no-store" }] },
  ],
};

export default config;
