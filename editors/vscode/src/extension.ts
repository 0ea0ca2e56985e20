// Starts `setverify lsp`, which does all the work, and again when a setting changes.
import { commands, window, workspace, type ExtensionContext, type LogOutputChannel } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";

let client: LanguageClient | undefined;
// Starts and stops take turns, so that there are never two servers.
let turn: Promise<void> = Promise.resolve();

export function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel("setverify", { log: true });
  const restart = (): Promise<void> => (turn = turn.then(stop).then(() => start(log)));
  context.subscriptions.push(
    log,
    commands.registerCommand("setverify.restart", restart),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("setverify")) void restart();
    }),
  );
  return restart();
}

export function deactivate(): Promise<void> {
  return (turn = turn.then(stop));
}

async function start(log: LogOutputChannel): Promise<void> {
  const settings = workspace.getConfiguration("setverify");
  const command = settings.get<string>("path", "").trim() || "setverify";
  const args = ["lsp", "--timeout", `${settings.get<number>("timeout", 10)}s`];
  const starting = new LanguageClient(
    "setverify",
    { command, args, transport: TransportKind.stdio },
    { documentSelector: [{ language: "setverify" }], outputChannel: log },
  );
  try {
    await starting.start();
    client = starting;
  } catch {
    void offerSettings(`Could not run "${command} lsp". Put setverify on the PATH, or say where it is in the setting setverify.path.`);
  }
}

async function stop(): Promise<void> {
  const stopping = client;
  client = undefined;
  // A server that has crashed cannot be asked to stop, and need not be.
  await stopping?.dispose().catch(() => undefined);
}

async function offerSettings(message: string): Promise<void> {
  if (await window.showErrorMessage(message, "Open Settings")) {
    await commands.executeCommand("workbench.action.openSettings", "setverify.path");
  }
}
