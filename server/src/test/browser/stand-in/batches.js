/**
 * How Office.js works, whatever its objects: calls are queued on proxies, run in order by a sync,
 * and nothing can be read that was not loaded and synced. Any other member throws.
 */

const PAYLOAD_LIMIT = 5 * 1024 * 1024;
const BYTES_A_CALL = 120;

export class OfficeError extends Error {
  constructor(code, message = code) {
    super(message);
    this.code = code;
  }
}

const bytes = (value) => new TextEncoder().encode(JSON.stringify(value) ?? "").length;

export class Context {
  queue = [];
  grouped = false;

  constructor(host, types, options) {
    Object.assign(this, { host, types, options });
    this.workbook = this.proxy("Workbook", { target: host.book });
  }

  enqueue(label, sent, run, writes = false) {
    this.queue.push({ label, size: BYTES_A_CALL + bytes(sent), run, writes });
  }

  async sync() {
    const { host, options } = this;
    const calls = this.queue.splice(0);
    await new Promise((resolve) => setTimeout(resolve));
    if (host.editing && !options.delayForCellEdit) {
      throw new OfficeError("InvalidOperationInCellEditMode");
    }
    await host.editing;
    if (calls.reduce((sum, { size }) => sum + size, 0) > PAYLOAD_LIMIT) {
      throw new OfficeError("RequestPayloadSizeLimitExceeded");
    }
    if (calls.some(({ writes }) => writes) && !this.grouped) {
      host.undoSteps++;
      this.grouped = Boolean(options.mergeUndoGroup);
    }
    // A call that fails ends the batch, and those before it stay done.
    const replies = [];
    for (const { label, run } of calls) {
      host.beforeCall(label, options);
      run((into, key, value) => replies.push({ into, key, value }));
    }
    if (bytes(replies.map(({ value }) => value)) > PAYLOAD_LIMIT) {
      throw new OfficeError("ResponsePayloadSizeLimitExceeded");
    }
    for (const { into, key, value } of replies) into[key] = value;
  }

  /** A sync fills `box.target`, with null for a null object. */
  proxy(typeName, box, loaded = {}) {
    const { read = {}, write = {}, parts = {}, gets = {}, does = {}, item } = this.types[typeName];
    const known = (key, into = loaded) => {
      if (!(key in into)) throw new OfficeError("PropertyNotLoaded", `${typeName}.${key}`);
      return into[key];
    };
    const target = () => {
      if (!box.target) throw new OfficeError("InvalidObjectPath", typeName);
      return box.target;
    };
    const call = (key, [type, run, writes], sent) => {
      const [made, fields] = [{}, {}];
      const step = (reply) => {
        made.target = run(target(), ...sent.map((one) => one?.[BOX]?.target ?? one));
        if (type === "Result") reply(fields, "value", made.target);
        else if (made.target) reply(fields, "isNullObject", false);
        else if (key.endsWith("OrNullObject")) reply(fields, "isNullObject", true);
        else if (type) throw new OfficeError("ItemNotFound");
      };
      const plain = sent.filter((one) => !one?.[BOX]);
      this.enqueue(`${typeName}.${key}`, plain, step, writes);
      if (type !== "Result") return type && this.proxy(type, made, fields);
      return Object.defineProperty({}, "value", { get: () => known("value", fields) });
    };
    const load = (list) => {
      const keys = list.split(/,\s*/).map((key) => key.replace("items/", ""));
      this.enqueue(`${typeName}.load`, list, (reply) => {
        if (!box.target) return;
        if (!item) return keys.forEach((key) => reply(loaded, key, read[key](box.target)));
        loaded.items = read.items(box.target).map((one) => {
          const fields = {};
          keys.forEach((key) => reply(fields, key, this.types[item].read[key](one)));
          return this.proxy(item, { target: one }, fields);
        });
      });
      return self;
    };
    const children = {};
    const self = new Proxy(box, {
      get: (_, key) => {
        if (key === BOX) return box;
        if (key === "then" || typeof key === "symbol") return undefined;
        if (key === "context") return this;
        if (key === "load") return load;
        if (key in read || key === "isNullObject") return known(key);
        if (key in parts) return (children[key] ??= call(key, parts[key], []));
        if (key in gets) return (...sent) => call(key, gets[key], sent);
        if (key in does) return (...sent) => call(key, [null, does[key], true], sent);
        throw new Error(`The stand-in has no ${typeName}.${key}`);
      },
      set: (_, key, value) => {
        if (!(key in write)) throw new Error(`The stand-in cannot set ${typeName}.${key}`);
        this.enqueue(`${typeName}.${key}`, value, () => write[key](target(), value), true);
        return true;
      },
    });
    return self;
  }
}

const BOX = Symbol("box");
