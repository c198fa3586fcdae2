package fpa.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import fpa.array.RowBlock;
import fpa.core.Internal;
import fpa.distance.Piece;
import java.math.BigInteger;
import java.util.List;
import org.apache.spark.serializer.KryoRegistrator;

/** Registers what tasks return. Spark's Kryo cannot build records, so they get serializers. */
@Internal
public final class Registrator implements KryoRegistrator {
  @Override
  public void registerClasses(Kryo kryo) {
    List.of(
            Object[].class,
            char[].class,
            long[].class,
            int[].class,
            int[][].class,
            BigInteger.class,
            BigInteger[].class,
            BigInteger[][].class)
        .forEach(kryo::register);
    kryo.register(Piece.Summary.class, new JavaSerializer());
    kryo.register(Piece.class, new PieceSerializer());
  }

  private static final class PieceSerializer extends Serializer<Piece> {
    @Override
    public void write(Kryo kryo, Output out, Piece piece) {
      RowBlock block = piece.block();
      out.writeInts(new int[] {piece.index(), block.n(), block.symbols(), block.words().length});
      out.writeLongs(block.words());
      kryo.writeObject(out, piece.summary());
    }

    @Override
    public Piece read(Kryo kryo, Input in, Class<Piece> type) {
      int index = in.readInt();
      RowBlock block = new RowBlock(in.readInt(), in.readInt(), in.readLongs(in.readInt()));
      return new Piece(index, block, kryo.readObject(in, Piece.Summary.class));
    }
  }
}
