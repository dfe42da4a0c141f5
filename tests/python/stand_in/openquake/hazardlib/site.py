site_param_dt = dict(backarc=int, region=int, vs30=float, vs30measured=bool, xvf=float, z1pt0=float, z2pt5=float)
