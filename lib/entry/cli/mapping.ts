import { Argument, type Command } from "commander";
import { MAPPABLE_SOURCES } from "@/lib/files/mappings/mappable-sources";
import { exportMapping, importMapping } from "@/lib/files/mappings/mapping-file";
import { listMappings } from "@/lib/files/mappings/view-mappings";
import { openInput, print, tell, writeOutput } from "./terminal";
import { withDatabase } from "./with-database";

function list(): Promise<void> {
  return withDatabase(async (actor) => {
    const mappings = (await listMappings(actor)).map(({ source, name, format }) => {
      return { source, name, layout: format.layout };
    });
    print(JSON.stringify(mappings, null, 2));
  });
}

function writeToFile(source: string, name: string, { out }: { out?: string }): Promise<void> {
  return withDatabase(async (actor) =>
    writeOutput([await exportMapping(actor, source, name)], out),
  );
}

async function loadFromFile(
  file: string,
  options: { name?: string; replace?: boolean },
): Promise<void> {
  const bytes = await openInput(file);
  await withDatabase(async (actor) => {
    const { source, name, replaced } = await importMapping(actor, bytes, options);
    tell(`${replaced ? "Replaced" : "Added"} the ${source} mapping "${name}".`);
  }).finally(() => bytes.destroy());
}

export function addMappingCommand(program: Command): void {
  const mapping = program.command("mapping").description("save mappings to files, and load them");
  const sources = MAPPABLE_SOURCES.map(({ id }) => id);
  mapping.command("list").description("print the saved mappings' names as JSON").action(list);
  mapping
    .command("export")
    .description("write a mapping as JSON")
    .addArgument(new Argument("<source>", "the kind of file that it reads").choices(sources))
    .argument("<name>")
    .option("--out <file>", "default: standard output")
    .action(writeToFile);
  mapping
    .command("import <file>")
    .description("save the mapping in a JSON file")
    .option("--name <name>", "default: the name in the file")
    .option("--replace", "change the saved mapping of that name, if there is one")
    .action(loadFromFile);
}
