// The connection to the editor. It enforces what the library does not: `initialize` comes first, and only `exit`
// may follow `shutdown`.
import {
  type Connection,
  createConnection,
  ErrorCodes,
  Message,
  type ResponseMessage,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";

const REFUSALS = {
  new: { code: ErrorCodes.ServerNotInitialized, message: "the server has not been initialized" },
  running: { code: ErrorCodes.InvalidRequest, message: "the server has been initialized already" },
  "shut down": { code: ErrorCodes.InvalidRequest, message: "the server has been shut down" },
};

/** A request at the wrong time gets an error, and such a notification is dropped. */
export function connect(): Connection {
  let phase: keyof typeof REFUSALS = "new";
  const end = (): never => process.exit(phase === "shut down" ? 0 : 1);
  process.stdin.on("close", end).on("end", end);
  process.stdout.on("error", end);

  const admits = (method: string): boolean => {
    if (method === "exit") return true;
    if (phase !== (method === "initialize" ? "new" : "running")) return false;
    phase = method === "shutdown" ? "shut down" : "running";
    return true;
  };
  const writer = new StreamMessageWriter(process.stdout);
  writer.onError(end);
  return createConnection(new StreamMessageReader(process.stdin), writer, {
    messageStrategy: {
      handleMessage(message, handle) {
        if (!(Message.isRequest(message) || Message.isNotification(message)) || admits(message.method))
          return handle(message);
        if (!Message.isRequest(message)) return;
        const refusal: ResponseMessage = { jsonrpc: "2.0", id: message.id, error: REFUSALS[phase] };
        return writer.write(refusal);
      },
    },
  });
}
