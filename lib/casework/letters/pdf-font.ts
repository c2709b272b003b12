import path from "node:path";
import { Font } from "@react-pdf/renderer";
import { packageRoot } from "@/lib/platform/package-root";

export const FONT = "DejaVu";

// Asked for at run time, or the bundler would try to take the font files in.
const { resolve } = process
  .getBuiltinModule("module")
  .createRequire(path.join(packageRoot(), "package.json"));

// DejaVu has the letters of every language that is written in Latin script.
Font.register({
  family: FONT,
  fonts: [
    { src: resolve("dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf") },
    { src: resolve("dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf"), fontWeight: "bold" },
  ],
});
Font.registerHyphenationCallback((word) => [word]);
