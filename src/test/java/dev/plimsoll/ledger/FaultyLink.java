package dev.plimsoll.ledger;

import dev.plimsoll.problem.Futures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;

/**
 * A way to the test's PostgreSQL server, on loopback, that fails at the next COMMIT when told to.
 */
final class FaultyLink implements AutoCloseable {
  /** What happens at the next COMMIT. */
  enum Fault {
    NONE,
    REQUEST_LOST,
    REPLY_LOST
  }

  private final ServerSocket listener = new ServerSocket(0, 20, InetAddress.getLoopbackAddress());
  private final AtomicReference<Fault> next = new AtomicReference<>(Fault.NONE);
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final String direct;
  private final URI server;

  FaultyLink(String direct) throws IOException {
    this.direct = direct;
    this.server = URI.create(direct.substring("jdbc:".length()));
    inBackground(
        () -> {
          while (!listener.isClosed()) {
            Socket client = listener.accept();
            Socket database = new Socket(server.getHost(), server.getPort());
            sockets.addAll(List.of(client, database));
            AtomicReference<Fault> due = new AtomicReference<>(Fault.NONE);
            inBackground(
                () ->
                    pass(
                        client,
                        database,
                        text -> {
                          if (text.contains("COMMIT\0")) {
                            due.set(next.getAndSet(Fault.NONE));
                          }
                          return due.get() != Fault.REQUEST_LOST;
                        }));
            inBackground(() -> pass(database, client, text -> due.get() == Fault.NONE));
          }
          return true;
        });
  }

  /** The same ledger, in clear text and with every statement spelled out. */
  String address() {
    return direct.replace(server.getAuthority(), "127.0.0.1:" + listener.getLocalPort())
        + "&sslmode=disable&prepareThreshold=0";
  }

  void failNextCommit(Fault fault) {
    next.set(fault);
  }

  @Override
  public void close() {
    try {
      listener.close();
      for (Socket socket : sockets) {
        socket.close();
      }
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }

  private static boolean pass(Socket from, Socket to, Predicate<String> passes) throws IOException {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      byte[] bytes = new byte[65_536];
      for (int n = from.getInputStream().read(bytes);
          n > 0 && passes.test(new String(bytes, 0, n, StandardCharsets.ISO_8859_1));
          n = from.getInputStream().read(bytes)) {
        to.getOutputStream().write(bytes, 0, n);
      }
    }
    return true;
  }

  /** The work ends with an exception when its socket is closed. */
  private static void inBackground(Callable<Boolean> work) {
    Futures.daemons("link").newThread(new FutureTask<>(work)).start();
  }
}
