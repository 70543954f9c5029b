package majorant.verify.engine.check;

import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;

/**
 * A request and its reply.
 *
 * @param history what the same process had been asked by then, this request included
 */
public record Exchange(Request request, Reply reply, History history) {}
