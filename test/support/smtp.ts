import { EventEmitter, once } from "node:events";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

/** A real SMTP server on loopback that keeps what it receives. It refuses addresses that begin with "unknown". */
export async function startSmtp() {
  const mails = [];
  const events = new EventEmitter().setMaxListeners(0);
  let server: SMTPServer | undefined;
  let port = 0;
  let gate = Promise.resolve();

  async function start() {
    server = new SMTPServer({
      authOptional: true,
      disabledCommands: ["STARTTLS"],
      disableReverseLookup: true,
      closeTimeout: 1,
      onRcptTo: ({ address }, _session, done) =>
        done(address.startsWith("unknown") ? Object.assign(new Error("No such user"), { responseCode: 550 }) : null),
      async onData(stream, session, done) {
        const mail = await simpleParser(stream);
        mails.push({ ...mail, recipients: session.envelope.rcptTo.map(({ address }) => address) });
        events.emit("mail");
        await gate;
        done();
      },
    });
    server.on("error", () => {});
    await new Promise((resolve) => server.listen(port, "127.0.0.1", resolve));
    port = server.server.address().port;
  }

  await start();
  return {
    url: `smtp://127.0.0.1:${port}`,
    mails,
    /** Starts it again on the same port, after `stop`. */
    start,
    async stop() {
      await new Promise((resolve) => (server ? server.close(resolve) : resolve(undefined)));
      server = undefined;
    },
    /** Keeps senders waiting for their answer until the function that it gives is called. */
    hold() {
      let release = () => {};
      gate = new Promise((resolve) => {
        release = resolve;
      });
      return release;
    },
    /** Waits for the first mail to this address whose subject matches. */
    async mailTo(address: string, subject = /./) {
      const find = () => mails.find((mail) => mail.recipients.includes(address) && subject.test(mail.subject));
      while (!find()) await once(events, "mail");
      return find();
    },
  };
}
