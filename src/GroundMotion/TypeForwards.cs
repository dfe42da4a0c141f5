// A library that was built for .NET Standard names our own copy of this type in each call of an init accessor, and must
// still run beside this build. For .NET 8, Polyfill forwards the type.
#if NET10_0_OR_GREATER
#pragma warning disable RS0016 // The type is not part of our interface.
[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(System.Runtime.CompilerServices.IsExternalInit))]
#endif
