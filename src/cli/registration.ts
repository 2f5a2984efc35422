import { copyFileSync, existsSync, mkdirSync, rmSync } from "node:fs";
import path from "node:path";
import type { Computer } from "./computer";

/** How desktop Excel is told of an add-in that no store or administrator provides. */
export interface Registration {
  add(manifest: string): void;
  /** False where the add-in was not registered. */
  remove(): boolean;
}

const DEVELOPER_KEY = String.raw`HKCU\Software\Microsoft\Office\16.0\WEF\Developer`;

function windowsRegistry({ execute }: Computer, id: string): Registration {
  return {
    add: (manifest) => execute("reg", ["add", DEVELOPER_KEY, "/v", id, "/t", "REG_SZ", "/d", manifest, "/f"]),
    remove() {
      try {
        execute("reg", ["query", DEVELOPER_KEY, "/v", id]);
      } catch {
        return false;
      }
      execute("reg", ["delete", DEVELOPER_KEY, "/v", id, "/f"]);
      return true;
    },
  };
}

function macFolder({ home }: Computer, id: string): Registration {
  const file = path.join(
    home,
    "Library/Containers/com.microsoft.Excel/Data/Documents/wef",
    `${id}.manifest.xml`,
  );
  return {
    add(manifest) {
      mkdirSync(path.dirname(file), { recursive: true });
      copyFileSync(manifest, file);
    },
    remove() {
      const registered = existsSync(file);
      rmSync(file, { force: true });
      return registered;
    },
  };
}

/** None on a system without desktop Excel. `id` is the manifest's. */
export function registrationOn(computer: Computer, id: string): Registration | undefined {
  if (computer.platform === "win32") return windowsRegistry(computer, id);
  if (computer.platform === "darwin") return macFolder(computer, id);
  return undefined;
}
