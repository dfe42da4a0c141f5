using System.Runtime.InteropServices;
using System.Text.Json;
using GroundMotion.Native;

namespace GroundMotion.Tests;

/// <summary>A base for tests that call the engine of the C library as its front does, by function pointers.</summary>
public abstract unsafe class CLibrary : Scratch
{
    private static readonly delegate* unmanaged<byte*> LastError = &Exports.LastError;
    private static readonly delegate* unmanaged<byte**, Status> Inputs = &Exports.Inputs;
    private static readonly delegate* unmanaged<byte*, byte**, Status> DescribeModel = &Exports.Describe;
    private static readonly delegate* unmanaged<byte*, byte*, long*, Status> PrepareModel = &Exports.Prepare;
    private static readonly delegate* unmanaged<long, Status> FreePredictor = &Exports.Free;
    private static readonly delegate* unmanaged<long, nuint, NamedInput*, nuint, byte**, Status> CheckRows =
        &Exports.Check;
    private static readonly delegate* unmanaged<
        long,
        nuint,
        NamedInput*,
        nuint,
        double*,
        double*,
        double*,
        double*,
        nuint,
        Status> PredictRows = &Exports.Predict;

    // These keep alive the memory that the library is given.
    private readonly List<object> _pinned = [];

    /// <summary>Asserts that a call fails with this status and message, in which * stands for any text.</summary>
    internal static void Fails(Action call, string message, Status status = Status.Invalid) =>
        call.Should().Throw<CallFailedException>().WithMessage(message).Which.Status.Should().Be(status);

    internal static void Free(long predictor) => Require(FreePredictor(predictor));

    internal static JsonElement ListInputs()
    {
        byte* json;
        Require(Inputs(&json));
        return Parse(json);
    }

    internal static JsonElement Check(long predictor, int rows, params NamedInput[] inputs)
    {
        byte* json;
        fixed (NamedInput* first = inputs)
            Require(CheckRows(predictor, (nuint)rows, first, (nuint)inputs.Length, &json));
        return Parse(json);
    }

    /// <summary>Predicts into the addresses of ln_median, sigma, tau and phi, of which 0 is NULL.</summary>
    internal static void Predict(long predictor, long rows, NamedInput[] inputs, nint[] outputs, long length)
    {
        fixed (NamedInput* first = inputs)
        {
            Status status = PredictRows(
                predictor,
                (nuint)rows,
                first,
                (nuint)inputs.Length,
                (double*)outputs[0],
                (double*)outputs[1],
                (double*)outputs[2],
                (double*)outputs[3],
                (nuint)length
            );
            Require(status);
        }
    }

    /// <summary>Predicts the ln medians of one measure.</summary>
    internal double[] LnMedians(long predictor, int rows, params NamedInput[] inputs)
    {
        double[] results = Pinned(rows);
        Predict(predictor, rows, inputs, [Address(results), 0, 0, 0], rows);
        return results;
    }

    internal JsonElement Describe(string model) => Describe(Utf8(model));

    internal JsonElement Describe(byte[] model)
    {
        byte* json;
        Require(DescribeModel(Text(model), &json));
        return Parse(json);
    }

    internal long Prepare(string model, string measures = "PGA")
    {
        long predictor;
        Require(PrepareModel(Text(Utf8(model)), Text(Utf8(measures)), &predictor));
        return predictor;
    }

    internal NamedInput Given(string name, params double[] values)
    {
        double[] copy = Pinned(values.Length);
        values.CopyTo(copy, 0);
        return new NamedInput(Text(Utf8(name)), (double*)Address(copy), (nuint)values.Length);
    }

    internal double[] Pinned(int length)
    {
        double[] array = GC.AllocateArray<double>(length, pinned: true);
        _pinned.Add(array);
        return array;
    }

    internal static nint Address(double[] pinned, int index = 0) =>
        Marshal.UnsafeAddrOfPinnedArrayElement(pinned, index);

    private static byte[] Utf8(string text) => System.Text.Encoding.UTF8.GetBytes(text);

    private static JsonElement Parse(byte* json) => JsonElement.Parse(Marshal.PtrToStringUTF8((nint)json));

    private static void Require(Status status)
    {
        if (status != Status.Ok)
            throw new CallFailedException(status, Marshal.PtrToStringUTF8((nint)LastError()));
    }

    private byte* Text(byte[] bytes)
    {
        var text = new PinnedText(bytes);
        _pinned.Add(text);
        return text.Pointer;
    }

    private sealed class CallFailedException(Status status, string message) : Exception(message)
    {
        public Status Status { get; } = status;
    }
}
