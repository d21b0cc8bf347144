package rxlab.kernel.internal.wire;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Serves a Unix-domain socket by copying its bytes to and from a loopback port. JeroMQ itself speaks only TCP. */
final class IpcRelay {
    private IpcRelay() {}

    static void start(Path path, int port) throws IOException {
        Files.deleteIfExists(path);
        ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        server.bind(UnixDomainSocketAddress.of(path));
        path.toFile().deleteOnExit();
        Daemons.loop("ipc", () -> {
            SocketChannel client = server.accept();
            SocketChannel kernel = SocketChannel.open(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            kernel.setOption(StandardSocketOptions.TCP_NODELAY, true);
            Daemons.start("ipc-in", () -> copy(client, kernel));
            Daemons.start("ipc-out", () -> copy(kernel, client));
        });
    }

    private static void copy(SocketChannel from, SocketChannel to) {
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
        try (from;
                to) {
            while (from.read(buffer.clear()) >= 0) {
                buffer.flip();
                while (buffer.hasRemaining()) {
                    to.write(buffer);
                }
            }
        } catch (IOException closed) {
            // Either side hung up, and both are closed now.
        }
    }
}
