using System.Runtime.InteropServices;

namespace GroundMotion.Native;

/// <summary>
/// The functions that the front calls, which <c>groundmotion.h</c> describes. An exception that left one would end the
/// process, so each turns every exception into a status.
/// </summary>
internal static unsafe class Exports
{
    [UnmanagedCallersOnly(EntryPoint = "groundmotion_engine_start")]
    public static void Start(int generation) => Handles.Generation = generation;

    [UnmanagedCallersOnly(EntryPoint = "groundmotion_engine_last_error")]
    public static byte* LastError() => Failures.Last;

    [UnmanagedCallersOnly(EntryPoint = "groundmotion_engine_models")]
    public static Status Models(byte*** ids, nuint* count)
    {
        try
        {
            Arguments.RequireNotNull(ids, "ids");
            Arguments.RequireNotNull(count, "count");
            *ids = ModelIds.Texts;
            *count = (nuint)Gmpes.Ids.Count;
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Failures.Record(error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "groundmotion_engine_inputs")]
    public static Status Inputs(byte** json)
    {
        try
        {
            Arguments.RequireNotNull(json, "json");
            *json = JsonAnswer.Write(Descriptions.WriteInputs);
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Failures.Record(error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "groundmotion_engine_describe")]
    public static Status Describe(byte* model, byte** json)
    {
        try
        {
            Arguments.RequireNotNull(json, "json");
            var found = DefinedModel.Find(Arguments.Text(model, "model"));
            *json = JsonAnswer.Write(writer => Descriptions.WriteModel(writer, found));
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Failures.Record(error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "groundmotion_engine_prepare")]
    public static Status Prepare(byte* model, byte* measures, long* predictor)
    {
        try
        {
            Arguments.RequireNotNull(predictor, "predictor");
            var found = DefinedModel.Find(Arguments.Text(model, "model"));
            Predictor prepared = found.Model.Prepare(Arguments.Measures(measures));
            *predictor = Handles.Add(prepared);
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Failures.Record(error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "groundmotion_engine_predict")]
    public static Status Predict(
        long predictor,
        nuint rows,
        NamedInput* inputs,
        nuint inputCount,
        double* lnMedian,
        double* sigma,
        double* tau,
        double* phi,
        nuint outputLength
    )
    {
        try
        {
            Predictor prepared = Handles.Get(predictor);
            var scenarios = CallerScenarios.Bind(prepared.Info, rows, inputs, inputCount);
            var outputs = new CallerOutputs(lnMedian, sigma, tau, phi, outputLength);
            outputs.Validate(prepared, scenarios);
            BlockPredictions.Run(prepared, scenarios, outputs);
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Failures.Record(error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "groundmotion_engine_check")]
    public static Status Check(long predictor, nuint rows, NamedInput* inputs, nuint inputCount, byte** json)
    {
        try
        {
            Arguments.RequireNotNull(json, "json");
            ModelInfo model = Handles.Get(predictor).Info;
            var scenarios = CallerScenarios.Bind(model, rows, inputs, inputCount);
            var notices = new BatchNotices(model, scenarios);
            *json = JsonAnswer.Write(notices.Write);
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Failures.Record(error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "groundmotion_engine_free")]
    public static Status Free(long predictor)
    {
        try
        {
            Handles.Remove(predictor);
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Failures.Record(error);
        }
    }
}
